/**
 * Test vectors that exist: their files, manifest and tags, choosing among them, and exporting them.
 */
package popov.oracle.corpus;
