/**
 * Seeded random numbers that are the same on every JDK, since the published vectors are made from
 * them.
 */
package popov.oracle.random;
