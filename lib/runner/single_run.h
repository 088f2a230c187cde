// One run, with the model's own output.
#pragma once

#include "host/console.h"
#include "runner/options.h"

namespace slangsim::runner {

/// Gives the exit status. Throws host::Failure.
int runOnce(const slangsim_model *model, const Options &options, host::Console &console);

} // namespace slangsim::runner
