// What the user sees as the run goes on: its frames, and its pace.
#pragma once

#include "runner/frames/display.h"
#include "runner/observer/observer_options.h"
#include "runner/observer/pacer.h"
#include "runner/observer/program_io.h"

namespace slangsim::observer {

/// Throws Failure if a display fails.
class Presenter {
public:
  /// Opens a picture file now, but a window only for the first frame.
  Presenter(const ObserverOptions &options, std::string modelName, const ProgramIo &io);

  /// False if the run should stop.
  bool show(const slangsim_frame &frame);
  /// Under --realtime, waits until the wall clock reaches the simulated `time`. False if the run should stop.
  bool waitFor(double time);
  /// Completes a picture file. If `linger`, a user at a terminal gets to close the window.
  void close(bool linger);

private:
  std::unique_ptr<frames::Display> openDisplay() const;
  std::unique_ptr<frames::Display> openDefaultDisplay() const;
  frames::Screen screen() const;
  void warnOfHighCells(const slangsim_frame &frame);
  bool idle(const std::function<double()> &secondsLeft);

  const ProgramIo &io_;
  std::string kind_, modelName_;
  std::optional<double> realtime_;
  std::optional<Pacer> pacer_;
  std::unique_ptr<frames::Display> display_;
  /// The wall time at which the frame on a live display has stood long enough.
  double frameEnds_ = 0;
  bool shownAny_ = false, warnedOfHighCells_ = false;
};

} // namespace slangsim::observer
