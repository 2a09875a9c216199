/**
 * The reports of {@code conform} and {@code fuzz}: text, JUnit XML, HTML, and the JSON that is also
 * the saved run.
 */
package popov.oracle.report;
