package popov.oracle.cli;

/**
 * Ends a {@link ShortRun} once the start script is gone. The script waits for that process and does
 * not become it, so a signal that it cannot pass on would otherwise leave the process running.
 */
record ScriptWatch(long script) {
  private static final long POLL_MILLIS = 100;

  /** Starts watching. If something else stands between the two, the script runs the job again. */
  void start() {
    haltUnlessAttached();
    Thread watch = new Thread(this::poll, "popov-script");
    watch.setDaemon(true);
    watch.start();
  }

  /** Ends the process unless the script is its parent. */
  void haltUnlessAttached() {
    ProcessHandle parent = ProcessHandle.current().parent().orElse(null);
    if (parent == null || parent.pid() != script) {
      Runtime.getRuntime().halt(ShortRun.RUN_AGAIN);
    }
  }

  private void poll() {
    try {
      while (true) {
        Thread.sleep(POLL_MILLIS);
        haltUnlessAttached();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
