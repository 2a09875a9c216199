/**
 * Times engines and adapters side by side, compares their answers, and makes the tables and plots.
 * The workloads and targets are in the resource {@code suite.json}.
 */
package popov.oracle.bench;
