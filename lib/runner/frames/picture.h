// A frame in pixels.
#pragma once

#include "runner/frames/palette.h"
#include "slangsim.h"

#include <vector>

namespace slangsim::frames {

struct Picture {
  size_t width = 0, height = 0;
  /// Row by row.
  std::vector<Shade> pixels;
};

/// The side of a cell in pixels: what the model asks for, within reason, or else what makes a handy picture.
size_t cellSide(const slangsim_frame &frame);
/// Draws each cell as a square of `side` pixels. A frame with no cells is drawn as one cell of 0.
Picture paint(const slangsim_frame &frame, size_t side);

} // namespace slangsim::frames
