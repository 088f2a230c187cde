#include "reading.h"

using namespace slangsim::csv;
using Catch::Contains;
using Catch::StartsWith;

namespace {

constexpr int minutes = 60, hours = 3600, days = 86400;

/// Of the column `at`, which is the second.
Numbers times(const std::string &rows, const TimeOptions &options = {hours}) {
  return readNumbers("other;at\n" + rows, "at", options);
}

} // namespace

TEST_CASE("one moment reads the same however it is written") {
  const std::string cell = GENERATE(
      as<std::string>(), "2024-03-13 14:30", "2024-03-13T14:30:00", "2024-03-13T14:30:00.000Z", "2024/3/13 14:30",
      "2024.03.13 14:30:00,0", "13/03/2024 14:30", "3/13/2024 2:30 PM", "3/13/24, 2:30\u202Fp.m.", "13.03.24 14:30",
      "13-03-2024  14:30", "13-Mar-24 14:30", "13 March 2024 14:30", "March 13th, 2024 2:30pm", "13. Mar. 2024 14:30",
      "Wed, 13 MAR 2024 14:30:00 GMT", "2024-03-13 14:30:00+01:00", "2024-03-13 14:30 -0800", "2024-Mar-13 14:30");
  CAPTURE(cell);
  CHECK(times("a;" + cell + "\n", {hours, "2024-03-12"}) == Numbers{38.5});
  CHECK(times("a;" + cell + "\n") == Numbers{14.5});
}

TEST_CASE("the calendar has leap days, and the clock has noon and midnight") {
  CHECK(times("a;2024-03-01\nb;2024-02-28\nc;2025-02-28 12:00\n", {days}) == Numbers{2, 0, 366.5});
  CHECK(times("a;1900-02-28\nb;1900-03-01\nc;1970-01-01\n", {days}) == Numbers{0, 1, 25509});
  CHECK(times("a;12/31/99\nb;1/1/00\n", {days}) == Numbers{0, 1});
  CHECK(times("a;2024-01-01 12:00 AM\nb;2024-01-01 12:00 PM\nc;2024-01-01 24:00\n") == Numbers{0, 12, 24});
  CHECK(times("a;2024-01-01 08:00:00.1\n", {1, "8:00"}) == Numbers{0.1});
}

TEST_CASE("what is no date or time is refused") {
  for (const std::string cell : {"2024-03-13 25:00", "2024-03-13 8:60", "2024-03-13 13:00 PM", "2024-03/13", "24-03-13",
                                 "13/03", "Mar 2024", "Mar Apr 2024", "13 Mär 2024", "2024-03-13 14.30",
                                 "2024-03-13 14:30 EST", "2024-03-13 14:30+25", "2024-03-13x", "8:5", "45364", "soon"})
    CHECK_THROWS_WITH(times("a;2024-03-12\nb;" + cell + "\n"),
                      StartsWith("in row 3, '" + cell + "' is not a date or a time; write it as 2024-03-12"));
  for (const std::string cell : {"2023-02-29", "31/04/2024", "13/13/2024", "2024-00-10"})
    CHECK_THROWS_WITH(times("a;" + cell + "\n"), "in row 2, '" + cell + "' is not in the calendar");
  CHECK_THROWS_WITH(times("a;2024-03-12\nb;8:30\n"), Contains("'8:30' and '2024-03-12' in row 2 differ in whether"));
  CHECK_THROWS_WITH(times("a;2024-03-12\n", {hours, "Monday"}), StartsWith("the origin 'Monday' is not a date"));
}

TEST_CASE("any column of dates tells day from month") {
  CHECK(times("a;03/04/2024\nb;13/04/2024\n", {days}) == Numbers{0, 10});
  CHECK(times("a;03/04/2024\nb;04/13/2024\n", {days}) == Numbers{0, 40});
  CHECK(times("13/04/2024;03/04/2024\nNA;04/04/2024\n", {days}) == Numbers{0, 1});
  CHECK(times("a;01/01/2024\nb;02/02/2024\n", {days}) == Numbers{0, 32});
  CHECK(times("a;03/04/2024\nb;03/05/2024\n", {days, "", DayFirst}) == Numbers{0, 30});
  CHECK(times("a;03/04/2024\nb;03/05/2024\n", {days, "", MonthFirst}) == Numbers{0, 1});
  CHECK(times("a;13/04/2024\n", {days, "01/04/2024"}) == Numbers{12});
  CHECK(times("05/06/2024;2024-01-02\n", {days}) == Numbers{0});
}

TEST_CASE("a doubt about day and month is refused") {
  CHECK_THROWS_WITH(times("a;01/01/2024\nb;03/04/2024\n"),
                    "in row 3, '03/04/2024' could have its day or its month first, and no other date shows which; give "
                    "day_first=true or day_first=false");
  CHECK_THROWS_WITH(times("13/04/2024;03/04/2024\nsee above;03/05/2024\n"), Contains("day_first"));
  CHECK_THROWS_WITH(times("05/06/2024;2024-07-02\n"), StartsWith("in row 2, '05/06/2024' could have"));
  CHECK_THROWS_WITH(times("a;2024-07-02\n", {days, "05/06/2024"}), StartsWith("the origin '05/06/2024' could have"));
  CHECK_THROWS_WITH(times("a;13/04/2024\nb;04/14/2024\n"),
                    StartsWith("in row 3, '04/14/2024' and '13/04/2024' in row 2 have day and month in different"));
  CHECK_THROWS_WITH(times("a;13/04/2024\n", {days, "", MonthFirst}),
                    "in row 2, '13/04/2024' is not a date with its month first");
  CHECK_THROWS_WITH(times("a;13/04/2024\n", {days, "04/13/2024"}),
                    "the origin '04/13/2024' is not a date with its day first");
}

TEST_CASE("columns that are read apart share their origin") {
  const std::string file = "arrived,left\n2024-03-12 23:30,2024-03-13 01:00\n";
  CHECK(readNumbers(file, "arrived", {hours}) == Numbers{23.5});
  CHECK(readNumbers(file, "left", {hours}) == Numbers{25});
  CHECK(readNumbers(file, "left", {hours, "8:00"}) == Numbers{17});
  CHECK(readNumbers(file, "left", {hours, "2024-03-13 02:00"}) == Numbers{-1});
}

TEST_CASE("a column of birthdays does not become the origin") {
  const std::string rows = "1961-05-20;2024-03-12 09:00\n";
  CHECK_THROWS_WITH(times(rows),
                    StartsWith("in row 2, '1961-05-20' is the file's earliest date") && Contains("origin="));
  CHECK(times(rows, {hours, "2024-03-12"}) == Numbers{9});
}

TEST_CASE("zones keep lengths of time right when the clocks change") {
  const std::string rows = "a;2024-03-31T03:30+02:00\nb;2024-03-31T01:30+01:00\n";
  CHECK(times(rows) == Numbers{2.5, 1.5});
  CHECK(times(rows, {hours, "2024-03-31 01:00"}) == Numbers{1.5, 0.5});
  CHECK(times(rows, {hours, "2024-03-31T00:00Z"}) == Numbers{1.5, 0.5});
  CHECK(times("a;2024-03-12T00:30+05:30\n") == Numbers{0.5});
  CHECK_THROWS_WITH(times(rows + "c;2024-03-31 04:00\n"), StartsWith("in row 4") && Contains("name a time zone"));
}

TEST_CASE("a time with no date counts from the origin's, unless it is read beside dates") {
  CHECK(times("a;8:30\nb;0:00:30\nc;36:15\nd;1:05 pm\n", {minutes}) == Numbers{510, 0.5, 2175, 785});
  CHECK(times("a;8:30\n", {minutes, "8:00"}) == Numbers{30});
  CHECK(times("a;8:30\n", {minutes, "2024-03-12 8:00"}) == Numbers{30});
  const std::vector<Column> sheet = readSheet(File("at,took,cost\n2024-03-12 8:30,0:45,20000\n"),
                                              {{"at"}, {"took"}, {"cost"}}, {minutes, "2024-03-12 8:00"});
  CHECK(Numbers{sheet[0].numbers[0], sheet[1].numbers[0], sheet[2].numbers[0]} == Numbers{30, 45, 20000});
}

TEST_CASE("an int field takes times that are whole") {
  const Field day{"day", SLANGSIM_FIELD_INT};
  CHECK(readColumn("day\n2024-03-12\n2024-03-15\n", day, {days}).integers == std::vector<int64_t>{0, 3});
  CHECK_THROWS_WITH(readColumn("day\n2024-03-12 12:00\n", day, {days}),
                    Contains("not a whole number of the time unit"));
  CHECK_THROWS_WITH(readColumn("day\n1924-03-12\n2024-03-12\n", day, {1}), Contains("does not fit in an int"));
}

TEST_CASE("dates that were saved as numbers do not pass for times") {
  CHECK(times("a;12,5\n") == Numbers{12.5});
  for (const std::string cell : {"45363,98", "20240312", "1710286200"})
    CHECK_THROWS_WITH(times("a;" + cell + "\n"), StartsWith("in row 2, '" + cell + "' is a plain number"));
  CHECK_THROWS_WITH(readSheet(File("at,left\n45355.35,2024-03-04 10:00\n"), {{"at"}, {"left"}}, {hours}),
                    StartsWith("in row 2, '45355.35' looks like a spreadsheet's number for a date"));
  CHECK_THROWS_WITH(times("a;12\n", {hours, "8:00"}), Contains("is a plain number"));
}

TEST_CASE("a bad first cell is refused as the rest of its column is read") {
  CHECK_THROWS_WITH(times("a;about 12\nb;7\n"), "in row 2, 'about 12' is not a number");
  CHECK_THROWS_WITH(times("a;soon\nb;8:30\n"), StartsWith("in row 2, 'soon' is not a number, a date or a time"));
}

TEST_CASE("dates are read under a title, in quotes, and between any delimiters") {
  const std::string file = GENERATE(
      as<std::string>(), "Visits\nFrom,01/02/2020\n\nat,id\n13/03/2024 8:30,a\n14/03/2024 9:00,b\n",
      "\uFEFFid,at,\r\na,\"Mar 13, 2024 8:30 AM\",\r\n,,\r\nb,\"Mar 14, 2024 9:00 AM\",\r\n",
      "At\tid\n 13.03.2024\u00A008:30 \ta\n14.03.2024 09:00\tb", "at\nMarch 13, 2024 8:30\nMarch 14, 2024 9:00\n");
  CAPTURE(file);
  CHECK(readNumbers(file, "at", {hours}) == Numbers{8.5, 33});
}
