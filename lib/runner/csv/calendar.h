// Turns a file's dates and times into the model's time.
#pragma once

#include "runner/csv/data_rows.h"
#include "runner/csv/moment.h"

namespace slangsim::csv {

struct TimeOptions {
  /// 0 if dates and times are not to be read.
  int32_t unitSeconds = 0;
  /// Empty for the midnight before the file's earliest date.
  std::string origin;
  std::optional<DateOrder> order;
};

/// Settles the order of day and month, and the origin. It goes by all of the file's columns of dates, so that columns
/// which are read apart agree.
class Calendar {
public:
  /// `places` are the columns that will be read as times. Throws Error if the file and the options leave a doubt.
  Calendar(const Header &header, Text &text, const std::vector<size_t> &places, const TimeOptions &options);

  /// Throws Error unless all the cells are dates, or all are times with no date.
  std::vector<double> timesIn(const Cells &cells) const;
  /// Whether it is the number by which a spreadsheet knows a day within a year of the origin.
  bool mayBeSerial(double number) const;

private:
  double timeOf(const Cell &cell, const Moment &moment) const;

  int32_t unitSeconds_;
  DateOrder order_ = DayFirst;
  /// With a date if any column that is read has dates. Cells that name no zone are in its zone.
  Moment origin_;
};

} // namespace slangsim::csv
