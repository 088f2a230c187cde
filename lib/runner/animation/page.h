// The page of --animate.
#pragma once

#include "slangsim.h"

#include <string>

namespace slangsim::animation {

/// One file that loads nothing. `recording` is what a Recorder of the run gave.
std::string pageOf(const slangsim_model *model, slangsim_run *run, const std::string &recording);

} // namespace slangsim::animation
