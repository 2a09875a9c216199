package popov.oracle.bench;

import java.time.Duration;
import java.util.Optional;
import popov.oracle.Answer;
import popov.oracle.Case;
import popov.oracle.InvalidInputException;
import popov.oracle.Problem;
import popov.oracle.adapter.Adapter;
import popov.oracle.adapter.AdapterException;
import popov.oracle.adapter.Reply;
import popov.oracle.bench.Timing.AnswerStatus;
import popov.oracle.format.json.AnswerJson;
import popov.oracle.format.json.JsonObject;

/** Another program, which speaks the adapter protocol. */
record AdapterParticipant(String name, Adapter adapter) implements Participant {
  /**
   * The time to read the input, which an adapter gets on top of the time-out, so that the time-out
   * bounds the computation alone. It allows for 2 MB a second; SageMath, the slowest, is quicker.
   */
  private static final long READING_NANOS_PER_CHARACTER = 500;

  private static final String ID = "bench";

  @Override
  public boolean isEngine() {
    return false;
  }

  @Override
  public <E> Trial<E> prepare(Problem<E> problem) {
    Optional<String> declined = adapter.greeting().declines(problem.operation(), problem.field());
    if (declined.isPresent()) {
      throw new NoAnswerException(AnswerStatus.UNSUPPORTED, declined.get());
    }
    String line = Case.of(ID, problem).requestJson();

    Duration reading = Duration.ofNanos(line.length() * READING_NANOS_PER_CHARACTER);
    return timeout -> ask(problem, line, timeout.plus(reading));
  }

  private <E> TimedRun<E> ask(Problem<E> problem, String request, Duration timeout) {
    long start = System.nanoTime();
    Reply reply;
    try {
      reply = adapter.ask(ID, request, timeout);
    } catch (AdapterException restartFailed) {
      throw new NoAnswerException(AnswerStatus.FAILED, String.valueOf(restartFailed.getMessage()));
    }
    double roundTrip = (System.nanoTime() - start) / 1e9;
    if (reply instanceof Reply.Result result) {
      return new TimedRun<>(
          result.seconds().orElse(roundTrip),
          () -> read(result.result(), problem),
          adapter.greeting().form(problem.operation()),
          result.seconds().isPresent() ? "" : "its time includes reading and writing");
    }
    if (reply instanceof Reply.TimedOut) {
      throw new NoAnswerException(AnswerStatus.TIMED_OUT, "");
    }
    throw new NoAnswerException(
        reply instanceof Reply.Unsupported ? AnswerStatus.UNSUPPORTED : AnswerStatus.FAILED,
        reply.message());
  }

  private static <E> Answer<E> read(String result, Problem<E> problem) {
    try {
      return AnswerJson.read(JsonObject.parse(result), problem);
    } catch (InvalidInputException e) {
      throw new NoAnswerException(
          AnswerStatus.FAILED, "its answer is malformed: " + e.getMessage());
    }
  }
}
