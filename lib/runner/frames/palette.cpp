#include "runner/frames/palette.h"

namespace slangsim::frames {
namespace {

// Terminal colours, so that all displays agree. After near black, green, orange, blue, yellow, magenta, cyan and white,
// each is the one farthest in CIELAB from all before it. Grey comes last.
constexpr uint8_t terminalColours[shadeCount] = {234, 41, 202, 33,  226, 201, 51,  231, 125, 19,  100, 219, 88,
                                                 216, 29, 214, 193, 118, 38,  17,  135, 203, 97,  199, 130, 21,
                                                 131, 90, 24,  28,  211, 27,  111, 107, 185, 115, 244};

} // namespace

char characterOf(Shade shade) { return "0123456789abcdefghijklmnopqrstuvwxyz#"[shade]; }

int terminalColourOf(Shade shade) { return terminalColours[shade]; }

Colour colourOf(Shade shade) {
  constexpr int firstOfCube = 16, firstGrey = 232;
  constexpr uint8_t levels[] = {0, 95, 135, 175, 215, 255};
  const int index = terminalColours[shade];
  if (index >= firstGrey) {
    const auto grey = static_cast<uint8_t>(8 + 10 * (index - firstGrey));
    return {grey, grey, grey};
  }
  const int cube = index - firstOfCube;
  return {levels[cube / 36], levels[cube / 6 % 6], levels[cube % 6]};
}

} // namespace slangsim::frames
