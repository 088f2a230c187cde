// Runs an experiment from its request to its results.
#pragma once

#include "runner/experiment/request.h"
#include "support/console.h"

namespace slangsim::experiment {

/// Gives the exit status. Throws Failure.
int runExperiment(const slangsim_model *model, const Request &request, Console &console);

} // namespace slangsim::experiment
