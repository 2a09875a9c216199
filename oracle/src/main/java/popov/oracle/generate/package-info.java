/**
 * Makes and verifies test vectors. A plan lists their inputs, and a vector is written only if two
 * answers agree and the checker accepts. The published plan never changes a vector.
 */
package popov.oracle.generate;
