// Says what is wrong at an error site, in the user's words.
#pragma once

#include "frontend/parsing/repair.h"

namespace slangsim::parsing {

/// Reports the mistake that `repair` undoes.
void reportRepair(const ErrorSite &site, const Repair &repair);

/// Reports what was expected, when no repair is known.
void reportExpected(const ErrorSite &site);

/// Adds a note if the file has a `}` too many and indentation shows which.
void noteSurplusBrace(const ErrorSite &site);

} // namespace slangsim::parsing
