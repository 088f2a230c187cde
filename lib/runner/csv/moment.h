// One date, time, or date and time, as people and programs write it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace slangsim::csv {

/// How 03/04/2024 is read.
enum DateOrder { MonthFirst, DayFirst };

inline constexpr int64_t secondsInDay = 86'400;

struct Moment {
  bool hasDate = false, hasTime = false;
  /// Since 1970, by each order. Nothing where that order gives a day that does not exist.
  std::array<std::optional<int32_t>, 2> days;
  /// Since midnight. With no date it may be a length of time, and more than a day.
  int32_t seconds = 0, nanoseconds = 0;
  /// The seconds by which its zone is ahead of UTC, if it names one.
  std::optional<int32_t> zone;
};

/// Nothing unless `text` has the form of one.
std::optional<Moment> readMoment(std::string_view text);

} // namespace slangsim::csv
