// Frames as a character per cell.
#include "runner/frames/display.h"
#include "runner/frames/palette.h"

namespace slangsim::frames {
namespace {

class TextDisplay final : public Display {
public:
  explicit TextDisplay(Screen screen) : screen_(std::move(screen)) {}

  void draw(const slangsim_frame &frame) override {
    std::string text;
    text.reserve((frame.width + 1) * frame.height + 1);
    for (size_t y = 0; y < frame.height; ++y) {
      for (size_t x = 0; x < frame.width; ++x) text += characterOf(shadeOf(frame.cells[y * frame.width + x]));
      text += '\n';
    }
    text += '\n';
    screen_.write(text);
  }

private:
  Screen screen_;
};

} // namespace

std::unique_ptr<Display> openText(Screen screen) { return std::make_unique<TextDisplay>(std::move(screen)); }

} // namespace slangsim::frames
