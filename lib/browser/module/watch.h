// One run, recorded for a page to play back.
#pragma once

#include "browser/module/session.h"

namespace slangsim::browser {

/// Gives JSON: what the run printed and complained of, and its animation and its pictures between two times. The cells
/// of the pictures go to descriptor 3, a byte each. The run is stopped once no more can be kept, since it may never
/// end.
std::string watch(Session &session, experiment::Task task, double from, double to);

} // namespace slangsim::browser
