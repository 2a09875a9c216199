package popov.fast.rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import popov.fast.matrix.Indices;
import popov.fast.route.PrimeSolver;
import popov.fast.run.Tracer;
import popov.fast.run.WorkerThreads;

/**
 * Solves a {@link Task} modulo more and more primes, until a candidate is proved over Q.
 *
 * <p>Images are grouped by pattern, and the largest group is reconstructed. Only finitely many
 * primes are unlucky, so the lucky ones come to outnumber any other group, and {@link
 * Reconstruction} drops the unlucky ones among them. The number of primes follows the size of the
 * answer and of the input, and not a bound for the worst answer.
 */
final class Lifting {
  /** The growth between attempts: one new prime for every so many that were tried. */
  private static final int GROWTH = 6;

  private final Task task;
  private final boolean shortcuts;
  private final long seed;
  private final Tracer trace;
  private final Map<List<Integer>, List<ModularImage>> groups = new LinkedHashMap<>();
  private int tried;

  Lifting(Task task, boolean shortcuts, long seed, Tracer trace) {
    this.task = task;
    this.shortcuts = shortcuts;
    this.seed = seed;
    this.trace = trace;
  }

  /** Returns the proved candidate. */
  List<RationalMatrix> solve() {
    for (int more = 1; ; more = roundUpToThreads(more)) {
      addImages(more);
      List<ModularImage> group = largestGroup();
      more = Indices.ceilDiv(tried, GROWTH);
      if (group.isEmpty()) {
        continue;
      }
      Reconstruction attempt = new Reconstruction(group);
      Optional<List<RationalMatrix>> candidate = attempt.candidate();
      if (candidate.isEmpty()) {
        group.removeIf(attempt::isMisfit);
        continue;
      }
      long bits = bitsForProof(candidate.get(), group.get(0).pattern());
      long missing = bits + 1 - attempt.modulus().bitLength();
      if (missing <= 0) {
        trace.note(
            () ->
                "proved over Q: %s of %s primes agree, and their product exceeds 2^%s"
                    .formatted(group.size(), tried, bits));
        return candidate.get();
      }
      trace.note(() -> "a candidate over Q needs " + missing + " more bits for its proof");
      more = Indices.ceilDiv(missing, Primes.field(tried).characteristic().bitLength() - 1);
    }
  }

  private long bitsForProof(List<RationalMatrix> candidate, List<Integer> pattern) {
    long bits = task.bitsForProof(candidate, pattern);
    for (RationalMatrix part : candidate) {
      // This makes a coefficient 1 if it is 1 in every image.
      bits = Math.max(bits, CoefficientBound.of(part).minus(CoefficientBound.ONE).bits());
    }
    return bits;
  }

  private void addImages(int count) {
    int first = tried;
    List<Optional<ModularImage>> images =
        new ArrayList<>(Collections.nCopies(count, Optional.empty()));
    WorkerThreads.forEach(count, true, i -> images.set(i, image(first + i)));
    for (Optional<ModularImage> image : images) {
      image.ifPresent(it -> groups.computeIfAbsent(it.pattern(), key -> new ArrayList<>()).add(it));
    }
    tried += count;
  }

  /** Returns the image modulo one prime. Only the first, which runs alone, shows its steps. */
  private Optional<ModularImage> image(int index) {
    Tracer steps = index == 0 ? trace : Tracer.silent();
    steps.note(() -> "first modulo " + Primes.field(index).characteristic());
    PrimeSolver solver = new PrimeSolver(shortcuts, new SplittableRandom(seed + index), steps);
    return task.image(solver, Primes.field(index));
  }

  private List<ModularImage> largestGroup() {
    List<ModularImage> largest = List.of();
    for (List<ModularImage> group : groups.values()) {
      largest = group.size() >= largest.size() ? group : largest;
    }
    return largest;
  }

  private static int roundUpToThreads(int count) {
    int threads = Math.min(WorkerThreads.threads(), Runtime.getRuntime().availableProcessors());
    return Indices.ceilDiv(count, threads) * threads;
  }
}
