/**
 * The random problems that tests, vectors and the fuzzer draw on: families of matrices, shapes,
 * shifts and fields. Some are planted, that is, built from their answers.
 */
package popov.oracle.catalogue;
