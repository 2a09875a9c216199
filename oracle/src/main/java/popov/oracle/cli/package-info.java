/**
 * The {@code popov} command: options, exit statuses and progress. No other package uses picocli or
 * the progress bar.
 */
package popov.oracle.cli;
