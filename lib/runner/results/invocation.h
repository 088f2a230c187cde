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

/// The scenario's swept params, in the order of the sweeps.
std::vector<Param> sweptParams(const Design &design, const Scenario &scenario);
/// "nurses=2, doctors=1"; empty when nothing is swept.
std::string scenarioLabel(const Design &design, const Scenario &scenario);
/// " with nurses=2", for a message; empty when nothing is swept.
std::string withScenario(const Design &design, const Scenario &scenario);

} // namespace slangsim::results
