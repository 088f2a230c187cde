// The places where `show` can draw.
#pragma once

#include "slangsim.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace slangsim::frames {

/// Making or using a display throws Failure if a file or library fails.
class Display {
public:
  enum class Viewer { Watching, Paused, Gone };

  virtual ~Display() = default;
  virtual void draw(const slangsim_frame &frame) = 0;
  /// Whether somebody sees frames as they come, so that each must stand for a while.
  virtual bool isLive() const { return false; }
  /// Handles the viewer's input so far, without waiting.
  virtual Viewer attend() { return Viewer::Watching; }
  /// Tells the viewer that no more frames will come. True if the last would vanish with the program.
  virtual bool announceEnd() { return false; }
  virtual void close() {}
};

/// Standard output, as the displays that draw on it see it.
struct Screen {
  std::function<void(std::string_view)> write;
  /// How many bytes anybody has written to the screen so far.
  std::function<uint64_t()> written;
  /// The terminal's descriptor, or -1 if output goes elsewhere.
  int terminal = -1;
};

std::unique_ptr<Display> openText(Screen screen);
std::unique_ptr<Display> openTerminal(Screen screen);
std::unique_ptr<Display> openWindow(std::string title);
std::unique_ptr<Display> openGif(std::string path);
/// Holds the last frame; or, if `path` has "{frame}" in it, makes a file for each.
std::unique_ptr<Display> openPng(std::string path);

} // namespace slangsim::frames
