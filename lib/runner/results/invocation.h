// Experiments and their scenarios in the words of a command line.
#pragma once

#include "runner/results/results.h"

namespace slangsim::results {

/// `word`, in quotes if a shell would otherwise change it.
std::string shellWord(std::string_view word);

/// A model's path as a shell word that is not taken for an option. "-" is standard input.
std::string modelWord(std::string_view path);
/// "slang-run MODEL", with the compile options, for use in the model's folder.
std::string modelCommand(const Design &design);
/// The options that decide the results, each with its value, always in the same order and spelling.
std::vector<std::string> experimentOptions(const Design &design);
/// The command that gives these results, when run in the model's folder.
std::string experimentCommand(const Design &design);
/// What follows a model's command to run one replication alone. It starts with a space.
std::string replicationOptions(const Design &design, const Scenario &scenario, uint64_t index);

/// Splits the value of --metrics at the commas that are not inside a key. Throws Failure.
std::vector<std::string> metricPatterns(const std::string &text);
/// "wait.mean<=5".
std::string constraintText(const Constraint &constraint);

/// The params that the file of scenarios and the sweeps set, in that order.
std::vector<Param> sweptParams(const Design &design, const Scenario &scenario);
/// What tells the scenario from the others: the same, but that a label, with no name, stands for the file's params.
std::vector<Param> distinctions(const Design &design, const Scenario &scenario);
/// "winter, nurses=2".
std::string distinctionsText(const std::vector<Param> &params);
/// Its distinctions as text; empty when nothing is swept.
std::string scenarioLabel(const Design &design, const Scenario &scenario);
/// " with nurses=2", for a message; empty when nothing is swept.
std::string withScenario(const Design &design, const Scenario &scenario);

} // namespace slangsim::results
