package popov.oracle.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import popov.oracle.io.Jobs;

/**
 * Does one job for each of many items, on several threads.
 *
 * @param onEach is told, on the caller's thread, of each item that is done
 */
public record WorkerPool(int threads, Runnable onEach) {
  /** Returns the results in the order of the items, or throws what the first that fails throws. */
  <T, R> List<R> map(List<T> items, Function<T, R> job) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<R>> pending =
          items.stream().map(item -> pool.submit(() -> job.apply(item))).toList();
      List<R> results = new ArrayList<>();
      for (Future<R> result : pending) {
        results.add(result.get());
        onEach.run();
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      throw Jobs.failure(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
