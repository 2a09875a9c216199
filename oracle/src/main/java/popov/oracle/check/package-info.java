/**
 * The checker, which decides an answer from the definitions. It has its own arithmetic and
 * elimination, and takes only the values from {@code reference}, so that it shares no bug with an
 * engine.
 */
package popov.oracle.check;
