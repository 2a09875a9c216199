/** Asks an implementation random problems, and shrinks each failure into a test vector. */
package popov.oracle.fuzz;
