// Puts a race into words.
#pragma once

#include "runner/races/detector.h"

#include <string>

namespace slangsim::races {

/// A warning at the later access, a note at the earlier one, and a hint. A tick is 10 to the power `resolution`.
std::string renderRace(const Race &race, int resolution, bool colour);

} // namespace slangsim::races
