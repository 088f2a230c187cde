// Picks up what an earlier run of the same experiment finished.
#pragma once

#include "runner/experiment/data_source.h"
#include "runner/experiment/journal.h"
#include "runner/experiment/request.h"

namespace slangsim::experiment {

/// Where the journal is: beside one of the result files. Nothing if results go to no file.
std::optional<std::string> journalPath(const report::Outputs &outputs);

struct Recovery {
  /// For each scenario, or empty.
  std::vector<results::Scenario> finished;
  /// For the user. At most one is not empty.
  std::string note, warning;
};

/// Looks in the journal and, with --resume, in the JSON results, and leaves the journal ready for more. With --resume
/// another experiment's work is refused with Failure; without, it is replaced as its result files will be.
Recovery recover(const slangsim_model *model, const Request &request, const results::Results &blank, DataSource &data,
                 Journal &journal);

} // namespace slangsim::experiment
