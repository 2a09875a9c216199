/**
 * The inner loops on primitive arrays, plain and on the Vector API, with word-size moduli and
 * number-theoretic transforms. Calls no other package.
 */
package popov.fast.kernel;
