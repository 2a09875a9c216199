/**
 * Reads one polynomial or integer from text, within limits on the work that expanding it may take.
 * {@code PolynomialReader} is the way in.
 */
package popov.oracle.format.polynomial;
