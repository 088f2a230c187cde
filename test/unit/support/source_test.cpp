#include "frontend/source/source.h"

#include <catch2/catch.hpp>

using namespace slangsim;

TEST_CASE("places count lines and characters") {
  SourceManager sources;
  const SourceFile &file = sources.add("a.sl", "one\r\né = éé;\nlast");
  const SourcePlace place = sources.place(file.range(9, 13));
  CHECK(place.path == "a.sl");
  CHECK(place.line == 2);
  CHECK(place.column == 5);
  CHECK(place.length == 2);
  CHECK(place.lineText == "é = éé;");
  CHECK(sources.text(file.range(9, 13)) == "éé");
}

TEST_CASE("a range over several lines is cut at the first line's end") {
  SourceManager sources;
  CHECK(sources.place(sources.add("a.sl", "abc\ndef").range(1, 6)).length == 2);
}

TEST_CASE("the end of one file is not the start of the next") {
  SourceManager sources;
  const SourceFile &empty = sources.add("empty.sl", "");
  const SourceFile &first = sources.add("first.sl", "ab");
  const SourceFile &second = sources.add("second.sl", "cd");
  CHECK(sources.place(empty.range(0, 0)).path == "empty.sl");
  CHECK(sources.place(first.range(2, 2)).path == "first.sl");
  CHECK(sources.place(first.range(2, 2)).column == 3);
  CHECK(sources.place(second.range(0, 1)).path == "second.sl");
}

TEST_CASE("a file that cannot be read gives the cause") {
  SourceManager sources;
  std::string error;
  CHECK(sources.load("no such file.sl", error) == nullptr);
  CHECK(error == "No such file or directory");
  CHECK(sources.load(".", error) == nullptr);
  CHECK(error == "Is a directory");
}
