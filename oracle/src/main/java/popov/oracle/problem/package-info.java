/**
 * Facts about operations and problems. {@code Signature} says what an operation takes and gives,
 * and {@code ProblemParts} holds a problem's inputs while they are read or changed.
 */
package popov.oracle.problem;
