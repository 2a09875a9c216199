package popov.oracle.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import popov.oracle.InvalidInputException;
import popov.oracle.format.json.JsonObject;

/** One life of an adapter's process, as JSON objects in and out. No call blocks without a limit. */
final class Connection {
  /** What a wait for the next object ends with. */
  sealed interface Event {}

  record Line(JsonObject object) implements Event {}

  record Broken(String reason) implements Event {}

  /** No object came in time. The hint is empty, or a likely cause. */
  record Silence(String hint) implements Event {}

  private record EndOfOutput() implements Event {}

  private static final int MEBIBYTE = 1 << 20;
  private static final long MIN_REPLY_BYTES = 64L * MEBIBYTE;
  private static final long MAX_REPLY_BYTES = 1024L * MEBIBYTE;
  private static final int REPLY_BYTES_PER_REQUEST_BYTE = 256;
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final ProcessTree tree;
  private final Log log = new Log();
  private final BlockingQueue<Event> events = new ArrayBlockingQueue<>(1);
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Connection::daemon);
  private final Thread outputReader = daemon(this::readOutput);
  private final Thread errorReader = daemon(this::readErrors);
  private volatile long replyLimit = MIN_REPLY_BYTES;
  private volatile String hint = "";

  private Connection(ProcessTree tree) {
    this.tree = tree;
  }

  static Connection open(List<String> command) throws IOException {
    Connection connection = new Connection(ProcessTree.start(command));
    connection.outputReader.start();
    connection.errorReader.start();
    return connection;
  }

  /** Sends a line from another thread, because a process that does not read would block us. */
  void send(String request) {
    byte[] line = (request + "\n").getBytes(UTF_8);
    long inProportion = (long) line.length * REPLY_BYTES_PER_REQUEST_BYTE;
    replyLimit = Math.min(MAX_REPLY_BYTES, Math.max(MIN_REPLY_BYTES, inProportion));
    hint = "";
    log.clear();
    writer.execute(
        () -> {
          try {
            OutputStream input = tree.root().getOutputStream();
            input.write(line);
            input.flush();
          } catch (IOException closed) {
            log.append("(its standard input is closed)\n");
          }
        });
  }

  Event next(Duration timeout) {
    long start = System.nanoTime();
    try {
      for (long left = timeout.toNanos();
          left > 0;
          left = timeout.toNanos() - (System.nanoTime() - start)) {
        Shutdown.check();
        boolean wasAlive = tree.root().isAlive();
        Event event = events.poll(Math.min(left, POLL.toNanos()), TimeUnit.NANOSECONDS);
        if (event != null) {
          return event instanceof EndOfOutput ? ended() : event;
        }
        if (wasAlive) {
          tree.rememberDescendants();
        } else {
          // A child may hold the dead adapter's output open.
          tree.kill();
        }
      }
      return tree.root().isAlive() ? new Silence(hint) : ended();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for an adapter");
    }
  }

  /** Ends the input, which asks the adapter to end, and kills whatever is left soon after. */
  void close() {
    tree.rememberDescendants();
    writer.execute(() -> ProcessTree.closeInput(tree.root()));
    tree.awaitExit(GRACE);
    kill();
  }

  /** Kills the adapter and returns the end of its log. */
  String kill() {
    tree.kill();
    writer.shutdownNow();
    outputReader.interrupt();
    try {
      errorReader.join(GRACE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return log.tail();
  }

  private Broken ended() {
    return new Broken(
        tree.awaitExit(GRACE)
            ? "ended with status " + tree.root().exitValue()
            : "closed its standard output");
  }

  private void readOutput() {
    try {
      events.put(forwardLines());
    } catch (InterruptedException killed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Queues each JSON object, and returns the event that ends the output. */
  private Event forwardLines() throws InterruptedException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    long sinceLastObject = 0;
    try (InputStream output = tree.root().getInputStream()) {
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        sinceLastObject += count;
        if (sinceLastObject > replyLimit) {
          return new Broken("flooded its output: " + replyLimit / MEBIBYTE + " MiB and no reply");
        }
        int start = 0;
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n') {
            line.write(buffer, start, i - start);
            sinceLastObject = forward(line.toString(UTF_8)) ? 0 : sinceLastObject;
            line.reset();
            start = i + 1;
          }
        }
        line.write(buffer, start, count - start);
        if (line.size() > 0 && buffer[count - 1] == '}') {
          hint = "its last output does not end with a newline";
        }
      }
      forward(line.toString(UTF_8));
    } catch (IOException closed) {
      // The pipe closes under us when the process is killed.
    }
    return new EndOfOutput();
  }

  /** Queues a line that is a JSON object, logs any other, and tells which it was. */
  private boolean forward(String line) throws InterruptedException {
    String text = (line.startsWith("\uFEFF") ? line.substring(1) : line).strip();
    if (text.startsWith("{")) {
      try {
        events.put(new Line(JsonObject.parseExact(text).orElseThrow()));
        return true;
      } catch (InvalidInputException e) {
        hint = "a line that starts with { is not a JSON object, and was taken as log";
      }
    }
    log.append(text + "\n");
    return false;
  }

  private void readErrors() {
    char[] buffer = new char[1 << 13];
    try (Reader errors = new InputStreamReader(tree.root().getErrorStream(), UTF_8)) {
      for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
        log.append(new String(buffer, 0, count));
      }
    } catch (IOException closed) {
      // As for the output.
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "adapter-pipe");
    thread.setDaemon(true);
    return thread;
  }
}
