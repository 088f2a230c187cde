// The options that watch a single run.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace slangsim::observer {

struct ObserverOptions {
  /// --trace, which may be repeated; the extension picks the format.
  std::vector<std::string> traces;
  bool log = false;
  /// The file of --animate.
  std::optional<std::string> animation;
  /// --window FROM:TO, the times that those cover. Either may be left out.
  std::optional<double> from, to;
  bool checkRaces = false;
  /// --realtime: wall-clock seconds per time unit.
  std::optional<double> realtime;
  /// --frames; empty for the default.
  std::string frames;
};

} // namespace slangsim::observer
