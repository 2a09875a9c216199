/**
 * The paper's algorithms, step by step and with no shortcut of their own: Algorithms 1 to 3, and
 * the Las Vegas algorithm of Theorem 1.3. May call {@code basis} and the packages below it.
 */
package popov.fast.paper;
