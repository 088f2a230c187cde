// What a page knows of its model before any of it runs.
#pragma once

#include "browser/page/options.h"
#include "runner/experiment/plan.h"

namespace slangsim::browser {

/// The controls and their first values, as JSON for assets/settings.js. `plan` is that of `run`.
std::string settingsJson(const PageOptions &options, const runner::Options &run, const experiment::Plan &plan);

/// The first paragraph of the comment that a source starts with, or nothing.
std::string introductionOf(std::string_view source);

} // namespace slangsim::browser
