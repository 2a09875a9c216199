/**
 * The exported kit for JUnit 5 and jqwik: the vectors as dynamic tests, the catalogue as
 * arbitraries, and the checker as an assertion. Its users bring JUnit and jqwik themselves.
 */
package popov.oracle.junit;
