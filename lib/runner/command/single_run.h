// One run, with the model's own output.
#pragma once

#include "runner/command/options.h"
#include "support/console.h"

namespace slangsim::runner {

/// Gives the exit status. Throws Failure.
int runOnce(const slangsim_model *model, const Options &options, Console &console);

} // namespace slangsim::runner
