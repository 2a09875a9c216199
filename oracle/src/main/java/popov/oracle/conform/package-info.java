/**
 * Runs test vectors against an adapter, judges each reply, and groups the failures by their likely
 * cause.
 */
package popov.oracle.conform;
