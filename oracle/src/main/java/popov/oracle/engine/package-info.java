/**
 * Runs problems on {@code reference} and on {@code fast}. No other package names {@code
 * popov.fast}, but for the exported bridge.
 */
package popov.oracle.engine;
