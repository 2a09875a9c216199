package popov.oracle.bench;

import java.util.Optional;

/**
 * What came of a workload's {@link Yardstick}.
 *
 * @param workload the name of the yardstick
 */
record YardstickTiming(
    String workload, Timing timing, Optional<Ceiling> ceiling, Optional<String> smaller) {}
