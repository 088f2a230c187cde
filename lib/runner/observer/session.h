// Everything that watches a single run from outside: traces, the log, the race detector, pacing and pictures.
#pragma once

#include "slangsim.h"

#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace slangsim::observer {

struct Options {
  /// --trace, which may be repeated; the extension picks the format.
  std::vector<std::string> traces;
  bool log = false;
  /// --window FROM:TO, the times that traces and the log cover. Either may be left out.
  std::optional<double> from, to;
  bool checkRaces = false;
  /// --realtime: wall-clock seconds per time unit.
  std::optional<double> realtime;
  /// --frames; empty for the default.
  std::string frames;
};

/// What a session needs from the program around it.
struct Host {
  /// Appends to standard output, in order with the model's own. False once that has failed.
  std::function<bool(std::string_view)> write;
  /// Makes all that was written appear now.
  std::function<void()> flush;
  /// Writes to standard error, after flushing standard output.
  std::function<void(std::string_view)> complain;
  /// Whether the user has asked the program to stop.
  std::function<bool()> interrupted;
  /// How many bytes have gone to standard output and standard error so far, from anywhere.
  std::function<uint64_t()> written;
};

/// A file or display could not be opened or written, or the model was not compiled for an option.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class Session {
public:
  /// Opens the files and attaches to `run`, which is set up but has not advanced. Throws Error.
  Session(const Options &options, const slangsim_model *model, slangsim_run *run, Host host);
  ~Session();

  /// As slangsim_advance, and just that when nothing is watched. Gives STOPPED if the window was closed, or if a file
  /// or display failed, which `close` then reports.
  slangsim_status advance(slangsim_ticks limit);
  /// Completes the files, however the run ended. Throws Error if any write failed.
  void close();
  bool foundRaces() const;

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace slangsim::observer
