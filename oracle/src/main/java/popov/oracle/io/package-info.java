/**
 * Text in and out, with no knowledge of matrices: encodings, limits, places in messages, escaping,
 * and files that are written whole or not at all.
 */
package popov.oracle.io;
