/**
 * Writes answers as text, LaTeX or the script of a computer algebra system. {@code AnswerFormatter}
 * picks the writer.
 */
package popov.oracle.format.write;
