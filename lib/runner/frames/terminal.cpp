// Frames in colour, by escape sequences. The terminal is left in its ordinary state after each, so nothing needs
// restoring however the program ends.
#include "runner/frames/display.h"
#include "runner/frames/palette.h"

#include <sys/ioctl.h>

namespace slangsim::frames {
namespace {

struct Room {
  size_t columns = SIZE_MAX / 2, lines = SIZE_MAX / 2;
};

Room roomOn(int terminal) {
  if (terminal < 0) return {};
  winsize size{};
  if (ioctl(terminal, TIOCGWINSZ, &size) != 0 || size.ws_col < 2 || size.ws_row < 2) size = {24, 80};
  // The cursor rests on the line below the frame, and a full line cannot be cleared to its end.
  return {size.ws_col - 1u, size.ws_row - 1u};
}

size_t divideUp(size_t a, size_t b) { return (a + b - 1) / b; }

/// Builds lines of coloured text, and sends a colour only when it changes.
class Brush {
public:
  static constexpr int plain = -1;

  void paint(int foreground, int background, std::string_view glyph) {
    select(foreground_, foreground, "\x1b[3");
    select(background_, background, "\x1b[4");
    text += glyph;
  }

  void endLine() {
    text += "\x1b[0m\x1b[K\n";
    foreground_ = background_ = plain;
    ++lines;
  }

  std::string text;
  size_t lines = 0;

private:
  void select(int &current, int wanted, std::string_view layer) {
    if (current == wanted) return;
    current = wanted;
    text += layer;
    text += wanted == plain ? "9m" : "8;5;" + std::to_string(wanted) + 'm';
  }

  int foreground_ = plain, background_ = plain;
};

/// A cell is two spaces if there is room. Otherwise it is half a character, and if need be only every so many are
/// drawn.
Brush render(const slangsim_frame &frame, Room room) {
  const auto colour = [&](size_t x, size_t y) {
    return y < frame.height ? terminalColourOf(shadeOf(frame.cells[y * frame.width + x])) : Brush::plain;
  };
  const bool roomy = 2 * frame.width <= room.columns && frame.height <= room.lines;
  const size_t step = roomy ? 1 : std::max(divideUp(frame.width, room.columns), divideUp(frame.height, 2 * room.lines));
  Brush brush;
  for (size_t y = 0; y < frame.height; y += roomy ? 1 : 2 * step) {
    for (size_t x = 0; x < frame.width; x += step) {
      if (roomy)
        brush.paint(Brush::plain, colour(x, y), "  ");
      else
        brush.paint(colour(x, y), colour(x, y + step), "\u2580");
    }
    brush.endLine();
  }
  return brush;
}

class TerminalDisplay final : public Display {
public:
  explicit TerminalDisplay(Screen screen) : screen_(std::move(screen)) {}

  bool isLive() const override { return screen_.terminal >= 0; }

  void draw(const slangsim_frame &frame) override {
    const Brush brush = render(frame, roomOn(screen_.terminal));
    if (!isLive()) return screen_.write(brush.text + '\n');
    // Drawing over the last frame would wipe out anything printed since.
    const bool replace = lastLines_ > 0 && screen_.written() == writtenAfterLast_;
    screen_.write((replace ? "\x1b[" + std::to_string(lastLines_) + 'A' : "") + brush.text + "\x1b[J");
    lastLines_ = brush.lines;
    writtenAfterLast_ = screen_.written();
  }

private:
  Screen screen_;
  size_t lastLines_ = 0;
  uint64_t writtenAfterLast_ = 0;
};

} // namespace

std::unique_ptr<Display> openTerminal(Screen screen) { return std::make_unique<TerminalDisplay>(std::move(screen)); }

} // namespace slangsim::frames
