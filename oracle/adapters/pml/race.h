// Chooses the quickest of several routines, without waiting for one that is hopeless.
#pragma once

#include <set>
#include <vector>

#include "protocol.h"

using Solver = Answer (*)(const Case&);

// The routines on one case. It remembers which are slow, for when the case is asked again.
class Race {
 public:
  // Runs each routine that can win, and returns the quickest one's answer. With `on_trial`, a
  // routine after the first to answer is first tried in a child process, under a time limit.
  Answer run(const std::vector<Solver>& routines, const Case& input, bool on_trial);

 private:
  std::set<Solver> tried_;
  std::set<Solver> too_slow_;
};
