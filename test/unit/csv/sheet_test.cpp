#include "reading.h"

#include <charconv>
#include <random>

using namespace slangsim::csv;
using Catch::Contains;
using Catch::StartsWith;
using Integers = std::vector<int64_t>;

namespace {

Integers readIntegers(const std::string &cells, slangsim_field_type type, const Strings &members = {}) {
  return readColumn("id;x\n" + cells, {.name = "x", .type = type, .members = members}).integers;
}

std::vector<bool> missingIn(const Column &column) {
  const std::span flags(column.missing.get(), column.count);
  return {flags.begin(), flags.end()};
}

} // namespace

TEST_CASE("fields find their columns in any order, and leave the rest") {
  const std::vector<Column> sheet = readSheet(File("Ward log\n\nNote,Stay Days,Name\nx,1.5,Al\ny,2,\"D\"\"i\"\n"),
                                              {{"name", SLANGSIM_FIELD_STRING}, {"stay_days"}});
  CHECK(Strings(sheet[0].strings.begin(), sheet[0].strings.end()) == Strings{"Al", "D\"i"});
  CHECK(sheet[1].numbers == Numbers{1.5, 2});
}

TEST_CASE("an optional field marks its missing cells, and all of a missing column") {
  const std::vector<Column> sheet = readSheet(File("id,wait,note\n1,,NA\n2,5,a\n3,NA,\n4,7,b\n5,#N/A,c\n"),
                                              {{.name = "cost", .optional = true},
                                               {.name = "wait", .optional = true},
                                               {.name = "note", .type = SLANGSIM_FIELD_STRING, .optional = true}});
  CHECK(missingIn(sheet[0]) == std::vector<bool>(5, true));
  CHECK(missingIn(sheet[1]) == std::vector<bool>{true, false, true, false, true});
  CHECK(sheet[1].numbers == Numbers{0, 5, 0, 7, 0});
  CHECK(missingIn(sheet[2]) == std::vector<bool>{true, false, true, false, false});
  CHECK(Strings(sheet[2].strings.begin(), sheet[2].strings.end()) == Strings{"", "a", "", "b", "c"});
}

TEST_CASE("a file must have every required field, and some field") {
  const File file("id,waits\n1,2\n");
  CHECK_THROWS_WITH(readSheet(file, {{"id"}, {"wait"}}),
                    "there is no such column: the header in row 1 has 'id', 'waits'; did you mean 'waits'?");
  CHECK_THROWS_WITH(readSheet(file, {{.name = "a", .optional = true}, {.name = "b", .optional = true}}),
                    StartsWith("there is no such column"));
  CHECK_THROWS_WITH(readSheet(File("id,x,X_\n1,2,3\n"), {{"id"}, {.name = "X", .optional = true}}),
                    "in row 1, columns 2 and 3 both have that name; rename one");
}

TEST_CASE("a column with a unit after its name is not taken to be missing") {
  CHECK_THROWS_WITH(readSheet(File("id,Wait (min)\n1,2\n"), {{"id"}, {.name = "wait", .optional = true}}),
                    "in row 1, 'Wait (min)' is nearly that name; rename the column or the field");
}

TEST_CASE("missing cells may be skipped, and no others") {
  const Field skipping{.name = "knee", .skipsMissing = true};
  const Column column = readColumn("hip,knee\n3,4\n5,\n6,NA\n,8\n", skipping);
  CHECK(column.numbers == Numbers{4, 8});
  CHECK(column.count == 2);
  CHECK_THROWS_WITH(readColumn("hip,knee\n3,\n5,?\n", skipping), "in row 3, '?' is not a number");
}

TEST_CASE("whole numbers keep every digit, and must fit") {
  CHECK(readIntegers("a;9223372036854775807\nb;-9007199254740993\nc;12.0\nd;1e3\ne;1 000\n", SLANGSIM_FIELD_LONG) ==
        Integers{INT64_MAX, -9007199254740993, 12, 1000, 1000});
  CHECK_THROWS_WITH(readIntegers("a;2.5\n", SLANGSIM_FIELD_INT),
                    "in row 2, '2.5' is not a whole number; make the field a float");
  CHECK_THROWS_WITH(readIntegers("a;1.23457E+11\n", SLANGSIM_FIELD_LONG), Contains("may have lost digits"));
  CHECK_THROWS_WITH(readIntegers("a;9223372036854775808\n", SLANGSIM_FIELD_LONG), Contains("does not fit in a long"));
  CHECK_THROWS_WITH(readIntegers("a;2147483648\n", SLANGSIM_FIELD_INT), Contains("does not fit in an int"));
  CHECK_THROWS_WITH(readIntegers("a;-1\n", SLANGSIM_FIELD_BYTE), "in row 2, '-1' does not fit in a byte");
}

TEST_CASE("short decimals are rounded as the C++ library rounds them") {
  std::mt19937_64 random(1); // NOLINT(cert-msc32-c, cert-msc51-cpp)
  std::string file = "x\n0.5\n";
  Numbers expected{0.5};
  for (int i = 0; i < 20'000; ++i) {
    std::string digits = std::to_string(random()).substr(0, 2 + random() % 16);
    digits.insert(1 + random() % (digits.size() - 1), ".");
    std::from_chars(digits.data(), digits.data() + digits.size(), expected.emplace_back());
    file += digits + "\n";
  }
  CHECK(readNumbers(file, "x") == expected);
}

TEST_CASE("bools are words or digits") {
  CHECK(readIntegers("a;TRUE\nb;false\nc;Yes\nd;no\ne;1\nf;0\ng;Y\nh;n\n", SLANGSIM_FIELD_BOOL) ==
        Integers{1, 0, 1, 0, 1, 0, 1, 0});
  CHECK_THROWS_WITH(readIntegers("a;1\nb;2\n", SLANGSIM_FIELD_BOOL),
                    "in row 3, '2' is not a bool; write true or false, yes or no, or 1 or 0");
  CHECK_THROWS_WITH(readIntegers("a;\n", SLANGSIM_FIELD_BOOL), StartsWith("in row 2, the cell is empty"));
}

TEST_CASE("enums go by name") {
  const Strings members{"walk_in", "NA", "ab", "AB"};
  CHECK(readIntegers("a;Walk in\nb;WALK-IN\nc;NA\nd;AB\ne;ab\n", SLANGSIM_FIELD_ENUM, members) ==
        Integers{0, 0, 1, 3, 2});
  CHECK_THROWS_WITH(readIntegers("a;Ab\n", SLANGSIM_FIELD_ENUM, members),
                    "in row 2, 'Ab' could be 'ab' or 'AB'; write it exactly");
  CHECK_THROWS_WITH(readIntegers("a;AB-\n", SLANGSIM_FIELD_ENUM, members),
                    StartsWith("in row 2, 'AB-' is none of 'walk_in', 'NA', 'ab', 'AB'"));
}
