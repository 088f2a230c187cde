// Everything that watches a single run from outside: traces, the log, the race detector, pacing and pictures.
#pragma once

#include "runner/observer/observer_options.h"
#include "runner/observer/program_io.h"
#include "slangsim.h"

#include <memory>

namespace slangsim::observer {

/// Throws Failure if a file or display cannot be opened or written, or the model was not compiled for an option.
class Observer {
public:
  /// Opens the files and attaches to `run`, which is set up but has not advanced.
  Observer(const ObserverOptions &options, const slangsim_model *model, slangsim_run *run, ProgramIo io);
  ~Observer();

  /// As slangsim_advance, and just that when nothing is watched. Gives STOPPED if the window was closed, or if a file
  /// or display failed, which `close` then reports.
  slangsim_status advance(slangsim_ticks limit);
  /// Completes the files, however the run ended. Throws if any write failed.
  void close();
  bool foundRaces() const;

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace slangsim::observer
