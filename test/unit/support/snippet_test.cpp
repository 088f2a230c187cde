#include "support/snippet.h"

#include <catch2/catch.hpp>

using namespace slangsim;

namespace {

/// Without the first line.
std::string snippet(std::string_view line, uint32_t column, uint32_t length = 1) {
  const std::string text = renderMessage({"a.sl", 1, column, length, line}, Severity::Error, "bad", false);
  return text.substr(text.find('\n') + 1);
}

} // namespace

TEST_CASE("a message has a place, a severity, the line and a caret") {
  CHECK(renderMessage({"a.sl", 3, 5, 3, "int foo;"}, Severity::Warning, "unused", false) ==
        "a.sl:3:5: warning: unused\nint foo;\n    ^~~\n");
  CHECK(renderMessage({"a.sl"}, Severity::Error, "bad", false) == "a.sl: error: bad\n");
  CHECK(renderMessage({}, Severity::Note, "so", false) == "note: so\n");
  CHECK(renderMessage({}, Severity::Error, "bad", true) == "\033[1;31merror:\033[0m \033[1mbad\033[0m\n");
}

TEST_CASE("the caret stays under its character") {
  CHECK(snippet("\tx\t= y", 6) == "\tx\t= y\n\t \t  ^\n");
  CHECK(snippet("éé x", 4) == "éé x\n   ^\n");
  CHECK(snippet("日本 語", 4) == "日本 語\n     ^~\n");
  CHECK(snippet("e\u0301 x", 4) == "e\u0301 x\n  ^\n");
  CHECK(snippet("end", 4) == "end\n   ^\n");
}

TEST_CASE("controls never reach the terminal") { CHECK(snippet("a\033[2Jb", 1) == "a\uFFFD[2Jb\n^\n"); }

TEST_CASE("a long line is shown as a window around the caret") {
  const std::string line = std::string(1000, 'a') + 'X' + std::string(1000, 'b');
  CHECK(snippet(line, 1001, 5000) == "..." + std::string(80, 'a') + 'X' + std::string(79, 'b') + "...\n" +
                                         std::string(83, ' ') + '^' + std::string(79, '~') + '\n');
  CHECK(snippet(line, 1) == std::string(160, 'a') + "...\n^\n");
  CHECK(snippet(line, 2002) == "..." + std::string(160, 'b') + '\n' + std::string(163, ' ') + "^\n");
}
