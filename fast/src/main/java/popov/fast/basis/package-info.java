/**
 * The tools that the paper cites: order bases, kernel and row bases, linear systems and
 * determinants. May call {@code matrix} and the packages below it.
 */
package popov.fast.basis;
