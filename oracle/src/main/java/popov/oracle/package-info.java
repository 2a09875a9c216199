/**
 * The exported API. Its values, such as {@link popov.oracle.Problem} and {@link
 * popov.oracle.Answer}, are at the bottom of the module. Its facades stand in front of the packages
 * that do the work: {@link popov.oracle.Formats} reads and writes, {@link popov.oracle.Engine}
 * solves, and {@link popov.oracle.Checker} decides an answer.
 */
package popov.oracle;
