#include "runner/observer/presenter.h"

#include "runner/frames/palette.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/number_text.h"

#include <algorithm>
#include <cstdlib>
#include <thread>
#include <unistd.h>

namespace slangsim::observer {
namespace {

/// How long a frame stands on a live display unless the model says otherwise.
constexpr double defaultFrameSeconds = 1.0 / 30;
/// How often keys and interrupts are looked at during a wait.
constexpr double attentionSeconds = 0.02;

std::string_view environment(const char *name) {
  const char *value = std::getenv(name);
  return value ? value : "";
}

} // namespace

Presenter::Presenter(const ObserverOptions &options, std::string modelName, const ProgramIo &io)
    : io_(io), kind_(options.frames), modelName_(std::move(modelName)), realtime_(options.realtime) {
  if (!kind_.empty() && kind_ != "window" && kind_ != "none") display_ = openDisplay();
}

bool Presenter::show(const slangsim_frame &frame) {
  if (!display_) {
    const double before = wallClock();
    display_ = openDisplay();
    if (pacer_) pacer_->postpone(wallClock() - before);
  }
  warnOfHighCells(frame);
  const bool live = display_->isLive();
  if (live && shownAny_ && !idle([&] { return frameEnds_ - wallClock(); })) return false;
  if (live && !realtime_) frameEnds_ = wallClock() + (frame.seconds > 0 ? frame.seconds : defaultFrameSeconds);
  shownAny_ = true;
  display_->draw(frame);
  if (live) io_.flush();
  return true;
}

bool Presenter::waitFor(double time) {
  if (!realtime_) return true;
  if (!pacer_) pacer_.emplace(*realtime_, wallClock);
  if (pacer_->fallsBehind(time))
    io_.warn("the model cannot keep up with --realtime " + numberText(*realtime_) + " at time " + numberText(time) +
             "; it runs at full speed until it catches up");
  return idle([&] { return pacer_->secondsUntil(time); });
}

void Presenter::close(bool linger) {
  if (!display_) return;
  const std::unique_ptr<frames::Display> display = std::move(display_);
  display->close();
  if (!shownAny_ && hasExtension(kind_, {".gif", ".png"}))
    io_.warn("the model never called show, so there is no frame for '" + kind_ + "'");
  if (!shownAny_ || !linger || !display->announceEnd()) return;
  const bool attended = isatty(STDIN_FILENO);
  if (attended) io_.complain("the run has ended; close the window to leave\n");
  while ((attended || wallClock() < frameEnds_) && !io_.interrupted() &&
         display->attend() != frames::Display::Viewer::Gone)
    std::this_thread::sleep_for(std::chrono::duration<double>(attentionSeconds));
}

std::unique_ptr<frames::Display> Presenter::openDisplay() const {
  if (kind_.empty()) return openDefaultDisplay();
  if (kind_ == "text") return frames::openText(screen());
  if (kind_ == "terminal") return frames::openTerminal(screen());
  if (kind_ == "window") return frames::openWindow(modelName_);
  if (hasExtension(kind_, {".gif"})) return frames::openGif(kind_);
  if (hasExtension(kind_, {".png"})) return frames::openPng(kind_);
  throw Failure("--frames cannot draw on '" + kind_ + "'; give text, terminal, window, none, or a .gif or .png file");
}

std::unique_ptr<frames::Display> Presenter::openDefaultDisplay() const {
  const auto onScreen = [&] {
    const bool colour = isatty(STDOUT_FILENO) && environment("TERM") != "dumb" && environment("NO_COLOR").empty();
    return colour ? frames::openTerminal(screen()) : frames::openText(screen());
  };
  if (environment("DISPLAY").empty() && environment("WAYLAND_DISPLAY").empty()) return onScreen();
  try {
    return frames::openWindow(modelName_);
  } catch (const Failure &) {
    return onScreen(); // Nobody asked for a window, so the lack of one is no fault.
  }
}

frames::Screen Presenter::screen() const {
  return {io_.write, io_.written, isatty(STDOUT_FILENO) ? STDOUT_FILENO : -1};
}

void Presenter::warnOfHighCells(const slangsim_frame &frame) {
  if (warnedOfHighCells_) return;
  const int32_t highest = *std::max_element(frame.cells, frame.cells + frame.width * frame.height);
  if (highest <= frames::highestDistinctCell) return;
  warnedOfHighCells_ = true;
  io_.warn("show was given the cell value " + std::to_string(highest) + ", but all values above " +
           std::to_string(frames::highestDistinctCell) + " look alike: grey, or '#' in text");
}

/// Waits out the time, and any pause that the viewer makes. False if the run should stop.
bool Presenter::idle(const std::function<double()> &secondsLeft) {
  using Viewer = frames::Display::Viewer;
  io_.flush();
  for (;;) {
    const Viewer viewer = shownAny_ ? display_->attend() : Viewer::Watching;
    if (viewer == Viewer::Gone || io_.interrupted()) return false;
    const double seconds = viewer == Viewer::Paused ? attentionSeconds : std::min(secondsLeft(), attentionSeconds);
    if (seconds <= 0) return true;
    const double before = wallClock();
    std::this_thread::sleep_for(std::chrono::duration<double>(seconds));
    if (viewer == Viewer::Paused && pacer_) pacer_->postpone(wallClock() - before);
  }
}

} // namespace slangsim::observer
