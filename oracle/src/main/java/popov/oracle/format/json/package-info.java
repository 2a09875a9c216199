/**
 * JSON, on Jackson's streaming core alone: {@code Json} writes and {@code JsonObject} reads,
 * whatever the file. The other classes map matrices, problems and answers.
 */
package popov.oracle.format.json;
