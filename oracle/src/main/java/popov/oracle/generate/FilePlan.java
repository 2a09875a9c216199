package popov.oracle.generate;

import java.util.List;
import java.util.function.Supplier;

/**
 * The plan of one file of vectors.
 *
 * @param path where it goes, from the manifest
 * @param vectors each is built when it is needed, in any order and on any thread
 */
public record FilePlan(String path, List<Supplier<PendingVector>> vectors) {}
