/**
 * Finds every answer that a user's file gives, and has the checker judge them all. It serves {@code
 * check} and {@code vectors verify}.
 */
package popov.oracle.claim;
