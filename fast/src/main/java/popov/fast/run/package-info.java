/**
 * What every computation runs with: its threads and interruption, its trace, and the record of the
 * techniques it chose. Calls no other package.
 */
package popov.fast.run;
