// What --describe prints.
#pragma once

#include "slangsim.h"

#include <string>

namespace slangsim::runner {

/// The model's params and tables, as JSON.
std::string descriptionJson(const slangsim_model *model);

} // namespace slangsim::runner
