package popov.oracle.adapter;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A process with all that it starts, none of which outlives this object or the JVM.
 *
 * <p>Java sees only descendants whose parents are alive. So where {@code setsid} exists, the
 * process leads a group of its own, and a guard kills that group when its input from us ends. That
 * also happens when the JVM is killed outright.
 */
final class ProcessTree {
  private static final String GUARD_SCRIPT = "read -r line; kill -s KILL -- \"-$0\"";
  private static final Duration KILL_WAIT = Duration.ofSeconds(5);
  private static final boolean HAS_GROUPS = Programs.exists("setsid") && Programs.exists("sh");
  private static final Set<ProcessTree> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Shutdown.onBegin(() -> RUNNING.forEach(ProcessTree::kill));
  }

  private final Process root;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Process guard;

  private ProcessTree(Process root) {
    this.root = root;
  }

  static ProcessTree start(List<String> command) throws IOException {
    Stream<String> prefix = HAS_GROUPS ? Stream.of("setsid", "--") : Stream.empty();
    ProcessTree tree =
        new ProcessTree(
            new ProcessBuilder(Stream.concat(prefix, command.stream()).toList()).start());
    RUNNING.add(tree);
    if (HAS_GROUPS) {
      try {
        tree.guard =
            new ProcessBuilder("setsid", "sh", "-c", GUARD_SCRIPT, Long.toString(tree.root.pid()))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
      } catch (IOException e) {
        tree.kill();
        throw e;
      }
    }
    return tree;
  }

  Process root() {
    return root;
  }

  /** Notes the present descendants, which may leave the group or lose their parents later. */
  void rememberDescendants() {
    descendants.removeIf(process -> !process.isAlive());
    if (root.isAlive()) {
      root.descendants().forEach(descendants::add);
    }
  }

  /** Waits for the root to end, and tells whether it did. */
  boolean awaitExit(Duration timeout) {
    return await(root, timeout);
  }

  synchronized void kill() {
    if (!RUNNING.contains(this)) {
      return;
    }
    rememberDescendants();
    // Through the handle, because Process.destroy would close the pipes with the log unread.
    root.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    Process groupGuard = guard;
    if (groupGuard != null) {
      closeInput(groupGuard);
      await(groupGuard, KILL_WAIT);
    }
    await(root, KILL_WAIT);
    RUNNING.remove(this);
  }

  static void closeInput(Process process) {
    try {
      process.getOutputStream().close();
    } catch (IOException alreadyEnded) {
      // A process that has ended needs no telling.
    }
  }

  private static boolean await(Process process, Duration timeout) {
    try {
      return process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
