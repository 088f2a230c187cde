// The signals that lie in main's arrays and objects.
#pragma once

#include "slangsim_inspect.h"

#include <optional>
#include <string>
#include <vector>

namespace slangsim::trace {

/// A place where a signal has been, such as `cores[1].pc`.
struct NestedSignal {
  /// "cores", and "[1].pc".
  std::string variable, path;
  slangsim_probe_kind kind;
  /// Of the signal that is there now, if any.
  std::optional<slangsim_probe> reading;
};

/// An array or object that several paths lead to is found by the shortest alone.
class NestedSignals {
public:
  /// Each reading looks at all the parts, so these bound the cost of an instant.
  static constexpr size_t mostParts = 10'000, deepest = 16;

  /// Begins with those that the call before gave.
  const std::vector<NestedSignal> &read(const slangsim_run *run);
  /// Whether those bounds have kept it from a part.
  bool leftAnyOut() const { return leftAnyOut_; }

private:
  struct Place {
    std::string variable, path;
    size_t depth = 0;
    /// In `places_`, by the index of the part; 0 for none yet.
    std::vector<size_t> inner;
    /// In `signals_`, if it is a signal's place.
    size_t signal = 0;
  };

  /// 0 if it is out of bounds.
  size_t placeOf(const slangsim_part &part, size_t whole);

  /// The first is main.
  std::vector<Place> places_{1};
  std::vector<NestedSignal> signals_;
  bool leftAnyOut_ = false;
};

} // namespace slangsim::trace
