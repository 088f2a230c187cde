#include "runner/csv/calendar.h"

#include "runner/csv/error.h"

#include <algorithm>
#include <cmath>

namespace slangsim::csv {
namespace {

constexpr DateOrder bothOrders[] = {MonthFirst, DayFirst};
constexpr int daysInLongYear = 366;
constexpr std::string_view soundForms = "write it as 2024-03-12, 2024-03-12 23:30 or 8:30";

bool isRealDate(const Moment &moment) { return moment.days[MonthFirst] || moment.days[DayFirst]; }

/// Since 1970 in UTC. `zone` stands in if it names none.
int64_t secondsOf(const Moment &moment, DateOrder order, int32_t zone = 0) {
  return moment.days[order].value_or(0) * secondsInDay + moment.seconds - moment.zone.value_or(zone);
}

struct DatedCell : Cell {
  Moment moment;
};

/// What one column shows about the file's dates.
struct DateColumn {
  bool isRead = false;
  /// One that is not read counts only if it has nothing but dates.
  bool isRuledOut = false;
  /// By order: the earliest date, and the first that does not exist.
  std::optional<DatedCell> earliest[2];
  std::optional<Cell> misfit[2];
  /// The first date that each order reads differently, and the first times with and without a zone.
  std::optional<Cell> twoFaced, zoned, unzoned;

  void see(const Cell &cell) {
    if (isRuledOut || isMissing(cell.text)) return;
    const std::optional<Moment> moment = readMoment(cell.text);
    if (moment && isRealDate(*moment))
      see(cell, *moment);
    else
      isRuledOut = !isRead;
  }

  void see(const Cell &cell, const Moment &moment) {
    for (const DateOrder order : bothOrders) {
      if (!moment.days[order]) {
        if (!misfit[order]) misfit[order] = cell;
      } else if (!earliest[order] || secondsOf(moment, order) < secondsOf(earliest[order]->moment, order)) {
        earliest[order] = {cell, moment};
      }
    }
    if (!twoFaced && moment.days[MonthFirst] != moment.days[DayFirst]) twoFaced = cell;
    if (std::optional<Cell> &first = moment.zone ? zoned : unzoned; moment.hasTime && !first) first = cell;
    isRuledOut = !isRead && misfit[MonthFirst] && misfit[DayFirst];
  }
};

class Survey {
public:
  Survey(const Header &header, Text &text, const std::vector<size_t> &places) : columns_(header.row.cells.size()) {
    for (const size_t place : places) columns_[place].isRead = true;
    forEachDataRow(header, text, [&](const Row &row) {
      for (size_t i = 0; i < std::min(columns_.size(), row.cells.size()); ++i)
        columns_[i].see({row.number, row.cells[i]});
    });
    std::erase_if(columns_, [](const DateColumn &column) { return column.isRuledOut; });
  }

  enum Among { AllColumns, ReadColumns };

  /// The topmost of the cells that `pick` gives for each column.
  template <class Pick> std::optional<Cell> first(Among among, Pick pick) const {
    std::optional<Cell> found;
    for (const DateColumn &column : columns_)
      if (const std::optional<Cell> &cell = std::invoke(pick, column);
          cell && (among == AllColumns || column.isRead) && (!found || cell->row < found->row))
        found = cell;
    return found;
  }

  std::optional<DatedCell> earliest(Among among, DateOrder order) const {
    std::optional<DatedCell> found;
    for (const DateColumn &column : columns_)
      if (const std::optional<DatedCell> &cell = column.earliest[order];
          cell && (among == AllColumns || column.isRead) &&
          (!found || secondsOf(cell->moment, order) < secondsOf(found->moment, order)))
        found = cell;
    return found;
  }

private:
  std::vector<DateColumn> columns_;
};

/// An error at the later of two cells that do not go together.
Error clash(const Cell &one, const Cell &other, const std::string &cause) {
  const auto &[earlier, later] = std::ranges::minmax(one, other, {}, &Cell::row);
  return {later.row,
          quoteCell(later.text) + " and " + quoteCell(earlier.text) + " in row " + std::to_string(earlier.row) + cause};
}

constexpr const char *sayOrder = " could have its day or its month first, and no other date shows which; give "
                                 "day_first=true or day_first=false";

/// The order that the file shows. Where it shows none, either will do unless the result would hang on it.
DateOrder orderOf(const Survey &survey, const TimeOptions &options, const Moment &origin) {
  const auto misfit = [&](DateOrder order) {
    return survey.first(Survey::AllColumns, [=](const DateColumn &column) { return column.misfit[order]; });
  };
  const std::optional<Cell> needsDayFirst = misfit(MonthFirst), needsMonthFirst = misfit(DayFirst);
  if (needsDayFirst && needsMonthFirst)
    throw clash(*needsDayFirst, *needsMonthFirst,
                " have day and month in different orders; use one throughout the file");
  if (needsDayFirst || needsMonthFirst) return needsDayFirst ? DayFirst : MonthFirst;
  const auto start = [&](DateOrder order) { return survey.earliest(Survey::AllColumns, order)->moment.days[order]; };
  const bool movesOrigin = !origin.hasDate && start(MonthFirst) != start(DayFirst);
  if (const auto cell = survey.first(movesOrigin ? Survey::AllColumns : Survey::ReadColumns, &DateColumn::twoFaced))
    throw Error(cell->row, quoteCell(cell->text) + sayOrder);
  if (origin.days[MonthFirst] && origin.days[DayFirst] && origin.days[MonthFirst] != origin.days[DayFirst])
    throw Error("the origin " + quoteCell(options.origin) + sayOrder);
  return origin.days[MonthFirst] ? MonthFirst : DayFirst;
}

/// A column of birthdays would put every arrival decades after the start of the run.
void checkNearOrigin(const DatedCell &earliest, const DatedCell &earliestRead, DateOrder order) {
  constexpr int64_t longestLead = daysInLongYear * secondsInDay;
  if (secondsOf(earliestRead.moment, order) - secondsOf(earliest.moment, order) > longestLead)
    throw Error(earliest.row, quoteCell(earliest.text) + " is the file's earliest date, but is over a year before " +
                                  quoteCell(earliestRead.text) +
                                  ", the earliest that is read; give origin= to say "
                                  "when time starts");
}

Moment readOrigin(const std::string &text) {
  const std::optional<Moment> origin = text.empty() ? Moment() : readMoment(text);
  if (!origin || (origin->hasDate && !isRealDate(*origin)))
    throw Error("the origin " + quoteCell(text) + " is not a date or a time; " + std::string(soundForms));
  return *origin;
}

std::string doesNotExist(const Moment &moment, DateOrder order) {
  if (!isRealDate(moment)) return " is not in the calendar";
  return order == DayFirst ? " is not a date with its day first" : " is not a date with its month first";
}

} // namespace

Calendar::Calendar(const Header &header, Text &text, const std::vector<size_t> &places, const TimeOptions &options)
    : unitSeconds_(options.unitSeconds), origin_(readOrigin(options.origin)) {
  const Survey survey(header, text, places);
  if (!survey.earliest(Survey::ReadColumns, DayFirst) && !survey.earliest(Survey::ReadColumns, MonthFirst)) {
    origin_ = {.seconds = origin_.seconds, .nanoseconds = origin_.nanoseconds};
    return;
  }
  const auto zoned = survey.first(Survey::ReadColumns, &DateColumn::zoned);
  if (const auto unzoned = survey.first(Survey::ReadColumns, &DateColumn::unzoned); zoned && unzoned)
    throw clash(*zoned, *unzoned, " differ in whether they name a time zone; give all times one, or none");
  order_ = options.order ? *options.order : orderOf(survey, options, origin_);
  if (origin_.hasDate && !origin_.days[order_])
    throw Error("the origin " + quoteCell(options.origin) + doesNotExist(origin_, order_));
  const std::optional<DatedCell> earliestRead = survey.earliest(Survey::ReadColumns, order_);
  // Then every date is refused when it is read.
  if (!earliestRead) return;
  if (!origin_.zone && zoned) origin_.zone = earliestRead->moment.zone.value_or(*readMoment(zoned->text)->zone);
  if (origin_.hasDate) return;
  const DatedCell earliest = *survey.earliest(Survey::AllColumns, order_);
  checkNearOrigin(earliest, *earliestRead, order_);
  if (earliest.moment.zone) origin_.zone = earliest.moment.zone;
  origin_.hasDate = true;
  origin_.days = earliest.moment.days;
}

double Calendar::timeOf(const Cell &cell, const Moment &moment) const {
  if (moment.hasDate && !moment.days[order_])
    throw Error(cell.row, quoteCell(cell.text) + doesNotExist(moment, order_));
  // Beside dates, a time with no date is a length of time, or is to be added to one of them.
  const Moment origin = moment.hasDate == origin_.hasDate ? origin_ : Moment();
  const int64_t seconds = secondsOf(moment, order_, origin.zone.value_or(0)) - secondsOf(origin, order_);
  return (static_cast<double>(seconds) + (moment.nanoseconds - origin.nanoseconds) / 1e9) / unitSeconds_;
}

bool Calendar::mayBeSerial(double number) const {
  constexpr double serialOf1970 = 25569;
  const std::optional<int32_t> &start = origin_.days[order_];
  return start && std::abs(number - serialOf1970 - *start) <= daysInLongYear;
}

std::vector<double> Calendar::timesIn(const Cells &cells) const {
  std::vector<double> times;
  times.reserve(cells.size());
  bool hasDates = false;
  for (const Cell &cell : cells) {
    const std::optional<Moment> moment = readMoment(cell.text);
    if (!moment)
      throw Error(cell.row, quoteCell(cell.text) + " is not " + (times.empty() ? "a number, " : "") +
                                "a date or a time; " + std::string(soundForms));
    if (times.empty()) hasDates = moment->hasDate;
    if (moment->hasDate != hasDates)
      throw clash(cells[0], cell, " differ in whether they have a date; give all of the column one, or none");
    times.push_back(timeOf(cell, *moment));
  }
  return times;
}

} // namespace slangsim::csv
