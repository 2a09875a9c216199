// PML as an adapter. An argument OP=ROUTINE chooses among PML's routines for an operation. Given
// several for one operation, the adapter runs each, and replies with the quickest one's answer.
#include <iostream>
#include <map>
#include <set>

#include "json_cases.h"
#include "race.h"
#include "routines.h"

namespace {

using Json = nlohmann::json;

struct Routine {
  std::string op;
  std::string name;
  std::string form;  // empty where the answer is canonical
  Solver run;
};

Answer solution_basis_on_flint(const Case& input) {
  return solution_basis_by_kernel(input, on_flint::kernel_basis);
}

Answer solution_basis_on_ntl(const Case& input) {
  return solution_basis_by_kernel(input, on_ntl::kernel_basis);
}

// The first routine of each operation is its default.
const std::vector<Routine> routines = {
    {"product", "flint", "", on_flint::product},
    {"product", "ntl", "", on_ntl::product},
    {"popov", "mulders-storjohann", "ordered-weak-popov", on_flint::weak_popov},
    {"hermite", "mulders-storjohann", "", on_flint::hermite_mulders_storjohann},
    {"hermite", "kannan-bachem", "", on_flint::hermite_kannan_bachem},
    {"hermite", "rosser", "", on_flint::hermite_rosser},
    {"hermite", "bradley", "", on_flint::hermite_bradley},
    {"order-basis", "popov", "popov", on_ntl::popov_order_basis},
    {"order-basis", "weak", "ordered-weak-popov", on_flint::weak_order_basis},
    {"kernel-basis", "flint", "ordered-weak-popov", on_flint::kernel_basis},
    {"kernel-basis", "ntl", "reduced", on_ntl::kernel_basis},
    {"solution-basis", "flint", "ordered-weak-popov", solution_basis_on_flint},
    {"solution-basis", "ntl", "reduced", solution_basis_on_ntl},
    {"determinant", "mulders-storjohann", "", on_flint::determinant},
    {"determinant", "evaluation", "", on_ntl::determinant_by_evaluation},
    // These two give the determinant of a generic matrix, and only up to a constant factor.
    {"determinant", "generic", "", on_ntl::generic_determinant},
    {"determinant", "solving", "", on_ntl::determinant_by_solving},
};

// What the argument "quickest" stands for: which wins depends on the prime, the size and the
// structure. Kannan and Bachem's routine is left out, because it is wrong on tall matrices.
const std::vector<std::string> quickest = {
    "product=flint",  "product=ntl",         "hermite=mulders-storjohann",
    "hermite=rosser", "hermite=bradley",     "kernel-basis=flint",
    "kernel-basis=ntl", "determinant=generic", "determinant=solving"};

using Choice = std::map<std::string, std::vector<const Routine*>>;

// Each operation lists its routines from the strongest form to the weakest, as the table does.
Choice choose(std::set<std::string> arguments) {
  if (arguments.erase("quickest") != 0) arguments.insert(quickest.begin(), quickest.end());
  Choice chosen;
  std::string known = "  quickest\n";
  for (const Routine& routine : routines) {
    const std::string argument = routine.op + "=" + routine.name;
    known += "  " + argument + "\n";
    if (arguments.erase(argument) != 0) chosen[routine.op].push_back(&routine);
  }
  if (!arguments.empty()) {
    throw InvalidInput("unknown argument " + *arguments.begin() + "; the choices are:\n" + known);
  }
  for (const Routine& routine : routines) chosen.emplace(routine.op, std::vector{&routine});
  return chosen;
}

// Answers a line. Only the Hermite routines are put on trial: their times differ a thousandfold.
Answer quickest_answer(const std::vector<const Routine*>& candidates, const Case& input,
                       const std::string& line) {
  static std::string previous;
  static Race race;
  if (line != previous) {
    previous = line;
    race = Race();
  }
  std::vector<Solver> solvers;
  for (const Routine* routine : candidates) solvers.push_back(routine->run);
  return race.run(solvers, input, candidates.front()->op == "hermite");
}

Json greeting(const Choice& chosen, const std::string& version) {
  Json ops = Json::object();
  for (const auto& [op, candidates] : chosen) {
    const std::string& weakest = candidates.back()->form;
    ops[op] = weakest.empty() ? Json::object() : Json{{"form", weakest}};
  }
  return {{"protocol", 1},
          {"name", "pml"},
          {"version", version},
          {"ops", ops},
          {"fields", {{"QQ", false}, {"primeBits", 64}}}};
}

Json reply(const Choice& chosen, const std::string& line) {
  Json reply = {{"id", nullptr}};
  try {
    const Json request = Json::parse(line);
    reply["id"] = request.value("id", Json());
    const auto candidates = chosen.find(request.value("op", ""));
    if (candidates == chosen.end()) throw Unsupported("PML has no routine for this operation");
    const Answer answer = quickest_answer(candidates->second, read_case(request), line);
    reply["result"] = write_result(answer);
    reply["seconds"] = answer.seconds;
  } catch (const Unsupported& reason) {
    reply["unsupported"] = reason.what();
  } catch (const InvalidInput& error) {
    reply.update({{"error", "invalid-input"}, {"message", error.what()}});
  } catch (const std::exception& error) {
    reply.update({{"error", "failed"}, {"message", error.what()}});
  }
  return reply;
}

void say(const Json& message) {
  std::cout << message.dump(-1, ' ', false, Json::error_handler_t::replace) << std::endl;
}

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  const std::set<std::string> arguments(argv + 1, argv + argc);
  Choice chosen;
  try {
    chosen = choose(arguments);
  } catch (const InvalidInput& error) {
    std::cerr << error.what();
    return 2;
  }
  std::string version = on_flint::version() + ", " + on_ntl::version();
  for (const std::string& argument : arguments) version += ", " + argument;
  say(greeting(chosen, version));
  for (std::string line; std::getline(std::cin, line);) {
    if (!line.empty()) say(reply(chosen, line));
  }
  return 0;
}
