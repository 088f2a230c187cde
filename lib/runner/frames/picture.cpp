#include "runner/frames/picture.h"

namespace slangsim::frames {

size_t cellSide(const slangsim_frame &frame) {
  constexpr size_t handyPicture = 640, handyCell = 16, largestPicture = 8192;
  const size_t cells = std::max({frame.width, frame.height, size_t{1}});
  const size_t side = frame.cell_size > 0 ? std::min(static_cast<size_t>(frame.cell_size), largestPicture / cells)
                                          : std::min(handyCell, handyPicture / cells);
  return std::max(side, size_t{1});
}

Picture paint(const slangsim_frame &frame, size_t side) {
  if (frame.width == 0 || frame.height == 0) return {side, side, std::vector<Shade>(side * side)};
  Picture picture{frame.width * side, frame.height * side};
  picture.pixels.resize(picture.width * picture.height);
  Shade *pixel = picture.pixels.data();
  for (size_t y = 0; y < frame.height; ++y) {
    const Shade *line = pixel;
    for (size_t x = 0; x < frame.width; ++x)
      pixel = std::fill_n(pixel, side, shadeOf(frame.cells[y * frame.width + x]));
    for (size_t copies = 1; copies < side; ++copies) pixel = std::copy_n(line, picture.width, pixel);
  }
  return picture;
}

} // namespace slangsim::frames
