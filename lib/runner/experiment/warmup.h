// Chooses a warm-up by the marginal standard error rule, MSER-5, on pilot runs.
#pragma once

#include "runner/experiment/request.h"
#include "support/console.h"

namespace slangsim::experiment {

/// How many of the first `values` to drop: those without which the rest, in batches of five, have the least standard
/// error. NaNs are skipped. Nothing if that is more than half, as when they drift to the end.
std::optional<size_t> truncationOf(const std::vector<double> &values);

/// Sets the request's warm-up and its `pilot`, and tells the user. Throws Failure.
void chooseWarmup(const slangsim_model *model, Request &request, Console &console);

} // namespace slangsim::experiment
