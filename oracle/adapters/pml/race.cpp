#include "race.h"

#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

// A trial may take this many times as long as the first answer, and within these seconds.
constexpr double trial_factor = 2;
constexpr double shortest_trial = 0.1;
constexpr double longest_trial = 1;

// Tells whether a routine answers in time. PML cannot be interrupted, so a child process runs it.
bool answers_within(double seconds, Solver routine, const Case& input) {
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("cannot start a child process");
  if (child == 0) {
    const auto micros = static_cast<long>(seconds * 1e6);
    const itimerval alarm = {{0, 0}, {micros / 1000000, micros % 1000000}};
    setitimer(ITIMER_REAL, &alarm, nullptr);
    try {
      routine(input);
    } catch (const std::exception&) {
      _exit(1);
    }
    _exit(0);
  }
  int status = 0;
  return waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

}  // namespace

Answer Race::run(const std::vector<Solver>& routines, const Case& input, bool on_trial) {
  std::optional<Answer> best;
  std::string refusal;
  for (const Solver routine : routines) {
    if (on_trial && best && tried_.insert(routine).second) {
      const double limit = std::clamp(trial_factor * best->seconds, shortest_trial, longest_trial);
      if (!answers_within(limit, routine, input)) too_slow_.insert(routine);
    }
    if (too_slow_.count(routine) != 0) continue;
    try {
      Answer answer = routine(input);
      if (!best || answer.seconds < best->seconds) best = std::move(answer);
    } catch (const Unsupported& reason) {
      refusal = reason.what();
    }
  }
  if (!best) throw Unsupported(refusal);
  return *std::move(best);
}
