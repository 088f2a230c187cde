#include "reading.h"

using namespace slangsim::csv;
using namespace std::string_view_literals;
using Catch::Contains;
using Catch::StartsWith;

namespace {

std::string numbersError(std::string_view file, std::string_view name = "wait") {
  try {
    return "read " + Catch::Detail::stringify(readNumbers(file, name));
  } catch (const Error &error) {
    return error.what();
  }
}

std::string utf16(std::u16string_view text, bool bigEndian) {
  std::string bytes;
  for (const char16_t unit : text)
    bytes += {static_cast<char>(bigEndian ? unit >> 8 : unit), static_cast<char>(bigEndian ? unit : unit >> 8)};
  return bytes;
}

} // namespace

TEST_CASE("one table reads the same however it was saved") {
  const std::string file = GENERATE(
      as<std::string>(), "name,wait\nZoë,1.5\nBob,20\n", "name,wait\r\nZoë,1.5\r\nBob,20",
      "name,wait\rZoë,1.5\rBob,20\r", "name,wait\r\r\nZoë,1.5\r\r\nBob,20\r\r\n\x1A",
      "\uFEFFname,wait\nZoë,1.5\nBob,20\n", "name,wait\nZo\xEB,1.5\nBob,20\n",
      utf16(u"\uFEFFname\twait\r\nZoë\t1.5\r\nBob\t20\r\n", false), utf16(u"\uFEFFname,wait\nZoë,1.5\nBob,20\n", true),
      utf16(u"name,wait\nZoë,1.5\nBob,20\n", false), "name;wait\nZoë;1,5\nBob;20\n", "name;wait\nZoë;1.5\nBob;20\n",
      "name\twait\nZoë\t1,5\nBob\t20\n", "name|wait\nZoë|1.5\nBob|20\n", "sep=;\nname;wait\nZoë;1,5\nBob;20\n",
      "name,wait\nZoë,\"1,5\"\nBob,20\n", "\"name\",\"wait\"\n\"Zoë\",\"1.5\"\n\"\",\"\"\n\"Bob\",\"20\"\n",
      " NAME , Wait\u00A0\n Zoë , 1.5 \nBob, \"20\" \n", "\n\nname,wait\n\nZoë,1.5\n,\n  \nBob,20\n\n\n",
      "Clinic data\nname,wait\nZoë,1.5\nBob,20\n", "Clinic data,\n,\nname,wait\nZoë,1.5\nBob,20\n",
      "Clinic, March 2024\nname,wait\nZoë,1.5\nBob,20\n", "Clinic, March\nBy Al, Di\nname;wait\nZoë;1,5\nBob;20\n",
      "Wait\nname,wait\nZoë,1.5\nBob,20\n", "Wait;\nname;wait\nZoë;1,5\nBob;20\n",
      "\"Q1\" results\nname,wait\nZoë,1.5\nBob,20\n", "Exported,2024\n\nname,wait\nZoë,1.5\nBob,20\n",
      "# by hand, mostly, in May\nname,wait\nZoë,1.5\nBob,20\n", "# name,wait\nZoë,1.5e0\nBob,2E+1\n",
      ",name,wait\n0,Zoë,1.5\n1,Bob,20\n", "name,wait,\nZoë,1.5,\nBob,20,\n", "name,wait\nZoë,1.5,\nBob,20,\n",
      "name,wait,,\nZoë,1.5\nBob,20\n", "name;wait\nZoë;1,5;\nBob;20\n",
      "name,wait,note\nZoë,1.5,\"a, \"\"b\"\"\nc\"\nBob,20,5\" pipe; d\n",
      "wait;name;cost, net\n1,5;Zoë;2,5\n20;Bob;3,5\n", "name,wait\n=\"Zoë\",+1.50\nBob,=\"020\"\n");
  CAPTURE(file);
  CHECK(readNumbers(file, "wait") == Numbers{1.5, 20});
  CHECK(readStrings(file, "name") == Strings{"Zoë", "Bob"});
}

TEST_CASE("a file may have one column, or no rows") {
  CHECK(readNumbers("wait\n1.125\n\n2\n", "wait") == Numbers{1.125, 2});
  CHECK(readNumbers("wait\n1,5\n2,25\n", "wait") == Numbers{1.5, 2.25});
  CHECK(readNumbers("Clinic data\nwait, min\n1,5\n2,25\n", "wait, min") == Numbers{1.5, 2.25});
  CHECK(readStrings("Staff\n\nname\nLee, Al\n\"\"\n\" Di \"\n", "name") == Strings{"Lee, Al", "", " Di "});
  CHECK(readNumbers("name,wait\n", "wait").empty());
}

TEST_CASE("strings keep what quotes hold, and may be empty") {
  CHECK(readStrings("id,note\n1,\"a, \"\"b\"\"\r\nc\"\n2,\n3,007\n", "note") == Strings{"a, \"b\"\nc", "", "007"});
}

TEST_CASE("a name matches loosely, unless it matches exactly") {
  CHECK(readNumbers("id,Service Time\n1,2\n", "service_time") == Numbers{2});
  CHECK(readNumbers("id,DURÉE\n1,2\n", "durée") == Numbers{2});
  CHECK(readNumbers("T,t\n1,2\n", "t") == Numbers{2});
  CHECK(readNumbers("Sales\nshop,2023,2024\na,1,2\n", "2024") == Numbers{2});
}

TEST_CASE("the column settles what a point or comma means") {
  const auto read = [](const std::string &cells) { return readNumbers("wait;id\n" + cells, "wait"); };
  CHECK(read("1,234;a\n2,5;b\n") == Numbers{1.234, 2.5});
  CHECK(read("1.234;a\n0.125;b\n") == Numbers{1.234, 0.125});
  CHECK(read("1.234;a\n2.000,5;b\n") == Numbers{1234, 2000.5});
  CHECK(read("1,234;a\n1,000,000;b\n") == Numbers{1234, 1e6});
  CHECK(read("1 234,5;a\n\u22122\u202F000;b\n") == Numbers{1234.5, -2000});
  CHECK(read("1'234.5;a\n.5;b\n") == Numbers{1234.5, 0.5});
  CHECK(read("1,234;0,5\n") == Numbers{1.234});
  CHECK(readNumbers("wait,id\n1.234,a\n987,b\n", "wait") == Numbers{1.234, 987});
  CHECK(readNumbers("wait\tid\n1.234\ta\n2.345\tb\n", "wait") == Numbers{1.234, 2.345});
}

TEST_CASE("a number with two readings is refused") {
  CHECK(numbersError("id;wait\na;7\nb;1,234\n") ==
        "in row 3, '1,234' could have decimals or a thousands separator; write 1,2340 or 1234 to say which");
  for (const char *file :
       {"id;wait\na;1.234\n", "id;wait\n0,5;1.234\n", "id;wait\na;1.234\nb;2,5\n", "id,wait\na,\"1,234\"\n",
        "id,wait\na,\"1,234\"\nb,2.5\n", "id,wait\n\"0,5\",1.234\n", "id\twait\na\t1.234\nb\t987\n", "wait\n1,234\n"})
    CHECK_THAT(numbersError(file), StartsWith("in row 2, '1") && Contains("could have decimals or a thousands"));
  CHECK(numbersError("id;wait\na;1,5\nb;2.5\n") ==
        "in row 3, '2.5' and '1,5' in row 2 have different decimal marks; use one mark throughout the column");
}

TEST_CASE("a cell that is not a number is refused") {
  for (const std::string cell : {"nan", "inf", "12%", "$5", "(5)", "5-", "1.2.3", "1 2", "12,34,5", "1e", "0x10", "-",
                                 ".", "3 min", "1.234 567"})
    CHECK(numbersError("id;wait\na;1\n\nb;" + cell + "\n") == "in row 4, '" + cell + "' is not a number");
  for (const std::string cell : {"1:30", "2024-01-02"})
    CHECK(numbersError("id;wait\na;" + cell + "\n") ==
          "in row 2, '" + cell + "' is not a number; a column of nothing but dates or times is read with time_unit=");
  const std::string remedy =
      "; fill it in, or allow it with skip_missing=true in read_numbers or a default for the field in read_rows";
  const std::string empty = "the cell is empty" + remedy;
  CHECK(numbersError("id,wait\na,NA\n") == "in row 2, 'NA' marks a missing value" + remedy);
  CHECK(numbersError("id,wait\na,\nb,2\n") == "in row 2, " + empty);
  CHECK(numbersError("wait\n1\n\"\"\n2\n") == "in row 3, " + empty);
  CHECK(numbersError("wait\n1e999\n") == "in row 2, '1e999' does not fit in a float");
  CHECK(numbersError("wait\n1e-999\n") == "in row 2, '1e-999' does not fit in a float");
}

TEST_CASE("a row that does not fit the header is refused") {
  CHECK(numbersError("wait,id\n1,a\n2,5,b\n") ==
        "in row 3, there are 3 cells, but the header in row 1 has 2; a cell that holds a comma needs quotes around it");
  CHECK_THAT(numbersError("wait,note\n1,\n2,5,\n"), StartsWith("in row 3, there are 3 cells"));
  CHECK_THAT(numbersError("wait,id\n1,5,a\n2,5,b\n"), StartsWith("in row 2, there are 3 cells"));
  CHECK(numbersError("wait;id\n1,5;a\n2,5\n3,5\n4,5\n") ==
        "in row 3, there is 1 cell, but the header in row 1 has 2; complete the row, with empty cells if need be");
  CHECK(numbersError("id,wait\n\"a,1\nb,2\n") == "in row 2, a quote is opened and never closed");
  CHECK_THAT(numbersError("id,wait\n\"a,1\n\"b,2\n"), StartsWith("in row 2, text follows a cell's closing quote"));
  CHECK(numbersError("id,wait\na,1\n\uFEFFid,wait\nb,2\n") == "in row 3, the header is repeated; delete the row");
  CHECK_THAT(numbersError("id,wait\na,1\nb,2\nTotal:,3\n"), StartsWith("in row 4, 'Total:' looks like a summary"));
}

TEST_CASE("a column that is not there, or is there twice, is refused") {
  CHECK(numbersError("Title\nid,waits\na,1\n") ==
        "there is no such column: the header in row 2 has 'id', 'waits'; did you mean 'waits'?");
  CHECK(numbersError("wait, min;id\n1,5;a\n2;b\n") ==
        "there is no such column: the header in row 1 has 'wait, min', 'id'");
  CHECK(numbersError("delay\n1,5\n2,5\n") == "there is no such column: the header in row 1 has 'delay'");
  CHECK(numbersError("wait,id,wait\n1,2,3\n") == "in row 1, columns 1 and 3 both have that name; rename one");
  CHECK(numbersError("Wait,WAIT\n1,2\n") == "in row 1, columns 1 and 2 both have that name; rename one");
  CHECK_THAT(numbersError("1,2\n3,4\n"), StartsWith("in row 1, there are numbers where the header should be"));
  CHECK(numbersError("\n,\n") == "the file is empty");
  CHECK(numbersError("") == "the file is empty");
}

TEST_CASE("a value is not taken for a header") {
  for (const char *file : {"id,role\n1,nurse\n2,doctor\n", ",role\n0,nurse\n1,doctor\n", "role\nnurse\ndoctor\n",
                           "name,role\n\nAl,nurse\n\nDi,doctor\n", "#,role\n1,nurse\n2,doctor\n"})
    CHECK_THROWS_WITH(readStrings(file, "nurse"), Contains("'nurse' looks like a value under an earlier header"));
}

TEST_CASE("other kinds of file are named") {
  CHECK_THAT(numbersError("PK\x03\x04\x14\0"sv), StartsWith("it is a workbook (.xlsx"));
  CHECK_THAT(numbersError("\xD0\xCF\x11\xE0\xA1"), StartsWith("it is an Excel workbook (.xls)"));
  CHECK_THAT(numbersError("\x1F\x8B\x08"), StartsWith("it is compressed"));
  CHECK(numbersError("wait\n1\n2\0\0\0"sv) == "in row 3, there is a zero byte, so the file is damaged or is not text");
  CHECK_THROWS_WITH(readStrings("name\nZoë\nRen\xE9\n", "name"),
                    "in row 3, the text is not UTF-8, though that of row 2 is; save the whole file as UTF-8");
  CHECK_THROWS_WITH(readStrings("name\r\nAl\r\n\xC8\xE2\xE0\xED\r\n", "name"),
                    "in row 3, the text is neither Unicode nor Windows-1252; save the file as UTF-8");
}

TEST_CASE("other formats are named, in any encoding") {
  using namespace std::string_literals;
  for (const std::string &json : {R"({"wait": [1, 2]})"s, "[\n  {\n    \"wait\": 1\n  }\n]\n"s, "[1, 2.5]"s,
                                  "{\"a\":1,\"wait\":2}\n{\"a\":1,\"wait\":3}\n"s,
                                  "[[\"a\",\"wait\",\"b\"],\n[1,2,3]]"s, "\xEF\xBB\xBF\r\n{ }"s, "\xFF\xFE[\0]\0"s})
    CHECK(numbersError(json) == "it is JSON, not CSV; save the table as CSV");
  CHECK(numbersError("\xEF\xBB\xBF<?xml version") == "it is XML, not CSV; save the sheet as CSV");
  CHECK(numbersError("\n<!doctype html>") == "it is a web page, not CSV");
  CHECK(readNumbers("[1],wait,note\na,7,[x]\n", "wait") == std::vector<double>{7});
  for (const char *header : {"[id],wait\n", "{id},wait\n", "[2024]\nid,wait\n", "[1st],wait\n"})
    CHECK(readNumbers(header + "a,7\n"s, "wait") == std::vector<double>{7});
}
