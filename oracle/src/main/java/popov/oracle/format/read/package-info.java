/**
 * Finds a matrix or an answer in text as people paste it. {@code FormatDetector} drops comments and
 * titles, a layout records where each entry stands, and {@code EntryReader} then reads them over
 * the field.
 */
package popov.oracle.format.read;
