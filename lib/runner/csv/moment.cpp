#include "runner/csv/moment.h"

#include "runner/csv/rows.h"

#include <algorithm>
#include <chrono>
#include <span>

namespace slangsim::csv {
namespace {

constexpr std::string_view monthNames[] = {"january", "february", "march",     "april",   "may",      "june",
                                           "july",    "august",   "september", "october", "november", "december"};
constexpr std::string_view dayNames[] = {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};

char smallLetter(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte; }
bool isLetter(char byte) { return smallLetter(byte) >= 'a' && smallLetter(byte) <= 'z'; }

struct Digits {
  int32_t value = 0;
  int count = 0;

  bool isShort() const { return count == 1 || count == 2; }
};

class Cursor {
public:
  explicit Cursor(std::string_view text) : rest_(text) {}

  bool atEnd() const { return rest_.empty(); }
  char next() const { return atEnd() ? '\0' : rest_.front(); }

  bool skip(char mark) {
    if (next() != mark) return false;
    rest_.remove_prefix(1);
    return true;
  }

  /// In any case.
  bool skipWord(std::string_view word) {
    if (!isLetter(next()) || !std::ranges::equal(rest_.substr(0, word.size()), word, {}, smallLetter)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  bool skipSpaces() {
    const size_t before = rest_.size();
    while (const size_t size = leadingSpace(rest_)) rest_.remove_prefix(size);
    return rest_.size() < before;
  }

  /// Up to nine.
  Digits digits() {
    Digits read;
    for (; read.count < 9 && next() >= '0' && next() <= '9'; rest_.remove_prefix(1))
      read = {read.value * 10 + (next() - '0'), read.count + 1};
    return read;
  }

  /// The number, from 1, of the name that comes next, whole or cut to three letters or more. Otherwise 0.
  int name(std::span<const std::string_view> names) {
    const size_t size = std::ranges::find_if_not(rest_, isLetter) - rest_.begin();
    for (size_t i = 0; size >= 3 && i < names.size(); ++i)
      if (size <= names[i].size() && skipWord(names[i].substr(0, size))) return static_cast<int>(i) + 1;
    return 0;
  }

private:
  std::string_view rest_;
};

/// A day, month or year.
struct DatePart : Digits {
  bool isMonthName = false;
};

DatePart readPart(Cursor &cursor) {
  if (isLetter(cursor.next())) {
    const int month = cursor.name(monthNames);
    return {{month}, month != 0};
  }
  const Digits digits = cursor.digits();
  if (isLetter(cursor.next()))
    for (const std::string_view ordinal : {"st", "nd", "rd", "th"})
      if (cursor.skipWord(ordinal)) break;
  return {digits};
}

/// The mark between two parts; a space if there are only spaces, and 0 if there is nothing.
char readSeparator(Cursor &cursor) {
  const char mark = cursor.next();
  const bool isMark = (mark == '-' || mark == '/' || mark == '.' || mark == ',') && cursor.skip(mark);
  const bool isSpaced = cursor.skipSpaces();
  return isMark ? mark : isSpaced ? ' ' : '\0';
}

std::optional<int32_t> dayNumber(int year, unsigned month, unsigned day) {
  const std::chrono::year_month_day date{std::chrono::year(year), std::chrono::month(month), std::chrono::day(day)};
  if (!date.ok()) return std::nullopt;
  return std::chrono::sys_days(date).time_since_epoch().count();
}

/// As POSIX has it.
int fullYear(const Digits &year) { return year.count == 4 ? year.value : year.value + (year.value < 69 ? 2000 : 1900); }

bool readDate(Cursor &cursor, Moment &moment) {
  if (cursor.name(dayNames)) readSeparator(cursor);
  const DatePart first = readPart(cursor);
  const char mark = readSeparator(cursor);
  const DatePart second = readPart(cursor);
  const char secondMark = readSeparator(cursor);
  const Digits third = cursor.digits();
  const bool isNamed = first.isMonthName || second.isMonthName;
  if (!isNamed && (mark != secondMark || (mark != '-' && mark != '/' && mark != '.'))) return false;
  if (!second.isShort() && (!second.isMonthName || first.isMonthName)) return false;
  moment.hasDate = true;
  if (first.count == 4) {
    if (third.isShort()) moment.days.fill(dayNumber(first.value, second.value, third.value));
    return third.isShort();
  }
  // 24-03-12 may as well start with its year.
  const bool hasYear = third.count == 4 || (third.count == 2 && (isNamed || mark != '-'));
  if (!hasYear || (!first.isShort() && !first.isMonthName)) return false;
  moment.days[MonthFirst] = dayNumber(fullYear(third), first.value, second.value);
  moment.days[DayFirst] = dayNumber(fullYear(third), second.value, first.value);
  if (isNamed) moment.days.fill(moment.days[first.isMonthName ? MonthFirst : DayFirst]);
  return true;
}

/// Minutes or seconds.
std::optional<int32_t> readSixtieths(Cursor &cursor) {
  const Digits read = cursor.digits();
  return read.count == 2 && read.value < 60 ? std::optional(read.value) : std::nullopt;
}

int32_t readNanoseconds(Cursor &cursor) {
  Digits fraction = cursor.digits();
  for (; fraction.count < 9; ++fraction.count) fraction.value *= 10;
  return fraction.value;
}

bool readTime(Cursor &cursor, Moment &moment) {
  constexpr int longestHours = 5;
  Digits hours = cursor.digits();
  if (hours.count == 0 || hours.count > longestHours || !cursor.skip(':')) return false;
  const std::optional<int32_t> minutes = readSixtieths(cursor);
  const bool hasSeconds = cursor.skip(':');
  const std::optional<int32_t> seconds = hasSeconds ? readSixtieths(cursor) : 0;
  if (!minutes || !seconds) return false;
  if (hasSeconds && (cursor.skip('.') || cursor.skip(','))) moment.nanoseconds = readNanoseconds(cursor);
  cursor.skipSpaces();
  const bool isAfternoon = cursor.skipWord("pm") || cursor.skipWord("p.m.");
  if (isAfternoon || cursor.skipWord("am") || cursor.skipWord("a.m.")) {
    if (hours.value > 12) return false;
    hours.value = hours.value % 12 + (isAfternoon ? 12 : 0);
  }
  moment.hasTime = true;
  moment.seconds = (hours.value * 60 + *minutes) * 60 + *seconds;
  return true;
}

/// Z, UTC, +01, +0100 or +01:00.
bool readZone(Cursor &cursor, Moment &moment) {
  cursor.skipSpaces();
  if (cursor.skipWord("z") || cursor.skipWord("utc") || cursor.skipWord("gmt")) moment.zone = 0;
  const bool isBehind = cursor.skip('-');
  if (!isBehind && !cursor.skip('+')) return true;
  const Digits digits = cursor.digits();
  const int32_t hours = digits.count == 4 ? digits.value / 100 : digits.value;
  const std::optional<int32_t> minutes = digits.count == 4  ? digits.value % 100
                                         : cursor.skip(':') ? readSixtieths(cursor)
                                                            : 0;
  constexpr int32_t furthestZone = 14;
  if ((!digits.isShort() && digits.count != 4) || hours > furthestZone || !minutes || *minutes >= 60) return false;
  moment.zone = (isBehind ? -60 : 60) * (hours * 60 + *minutes);
  return true;
}

bool readTimeAfterDate(Cursor &cursor, Moment &moment) {
  if (!cursor.skip('T')) {
    cursor.skip(',');
    if (!cursor.skipSpaces()) return false;
  }
  return readTime(cursor, moment) && moment.seconds <= secondsInDay && readZone(cursor, moment);
}

} // namespace

std::optional<Moment> readMoment(std::string_view text) {
  Cursor cursor(trim(text)), ahead = cursor;
  Moment moment;
  ahead.digits();
  const bool isSound = ahead.next() == ':'
                           ? readTime(cursor, moment)
                           : readDate(cursor, moment) && (cursor.atEnd() || readTimeAfterDate(cursor, moment));
  return isSound && cursor.atEnd() ? std::optional(moment) : std::nullopt;
}

} // namespace slangsim::csv
