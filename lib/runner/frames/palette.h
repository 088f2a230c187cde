// How a cell's value looks, on every display.
#pragma once

#include <algorithm>
#include <cstdint>

namespace slangsim::frames {

/// Values from 0 to this have a look each, and all higher ones share one more.
constexpr int32_t highestDistinctCell = 35;
constexpr int shadeCount = highestDistinctCell + 2;

using Shade = uint8_t;

struct Colour {
  uint8_t red, green, blue;
};

inline Shade shadeOf(int32_t cell) { return static_cast<Shade>(std::min(cell, highestDistinctCell + 1)); }
char characterOf(Shade shade);
/// Among the 256 colours of a terminal.
int terminalColourOf(Shade shade);
Colour colourOf(Shade shade);

} // namespace slangsim::frames
