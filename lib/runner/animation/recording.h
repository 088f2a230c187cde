// All that an animation shows of a run.
#pragma once

#include "runner/journeys/places.h"

namespace slangsim::animation {

struct Change {
  uint32_t place;
  slangsim_ticks time;
  journeys::Stock stock;
};

struct Recording {
  /// Both are included.
  slangsim_ticks from = 0, to = 0;
  slangsim_ticks warmup = 0;
  int resolution = 0;
  std::vector<journeys::Kind> kinds;
  std::vector<journeys::Place> places;
  /// For each place, how many it stands for.
  std::vector<size_t> members;
  /// In order of beginning, which may be before `from`. One whose `who` is 0 stands for a crowd of `count`.
  std::vector<journeys::Stay> stays;
  /// In order of time, from `from`.
  std::vector<Change> changes;
  /// Sentences for the viewer.
  std::vector<std::string> notes;
};

/// The most places that are drawn.
inline constexpr size_t mostPlaces = 30;

/// Drops the places where there is nothing to see, and merges the rest until they are few enough: first those that
/// were made at one site, as in an array, and then the quietest of each type.
void groupPlaces(Recording &recording);

/// The JSON that player/recording.js reads. It is safe inside a script element.
std::string encode(const Recording &recording);

} // namespace slangsim::animation
