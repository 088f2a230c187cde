// Runs an experiment from its request to its results.
#pragma once

#include "experiment/request.h"
#include "host/console.h"

namespace slangsim::experiment {

/// Gives the exit status. Throws host::Failure.
int runExperiment(const slangsim_model *model, const Request &request, host::Console &console);

} // namespace slangsim::experiment
