/**
 * Polynomials and matrices over Q. Each operation is solved modulo many primes, reconstructed and
 * proved. May call {@code route} and the packages below it.
 */
package popov.fast.rational;
