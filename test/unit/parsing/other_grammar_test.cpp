#include "frontend/parsing/parsed_file.h"

#include "ToyLexer.h"
#include "ToyParser.h"

#include <catch2/catch.hpp>

using namespace slangsim;
using grammar::ToyParser;

namespace {

/// The source of each line, or else each diagnostic as "line:column message".
std::vector<std::string> parseToy(const std::string &text) {
  const parsing::Language language{.name = "Toy",
                                   .terminator = "NEWLINE",
                                   .nouns = {{"sum", "a sum"}, {"NEWLINE", "the end of the line"}},
                                   .operatorWords = {"plus"}};
  SourceManager sources;
  Diagnostics diagnostics;
  parsing::ParsedFile<grammar::ToyLexer, ToyParser> parsed(sources.add("toy", text), language, diagnostics);
  std::vector<std::string> results;
  if (ToyParser::FileContext *tree = parsed.parse(&ToyParser::file))
    for (ToyParser::LineContext *line : tree->line()) results.emplace_back(sources.text(parsing::rangeOf(line)));
  for (const Diagnostic &diagnostic : diagnostics.all()) {
    const SourcePlace place = sources.place(diagnostic.range);
    results.push_back(std::to_string(place.line) + ':' + std::to_string(place.column) + ' ' + diagnostic.message);
  }
  return results;
}

using Lines = std::vector<std::string>;

std::string longSum(const std::string &step, int count) {
  std::string text = "let a = 1";
  for (int i = 0; i < count; ++i) text += step;
  return text;
}

} // namespace

TEST_CASE("ranges count bytes, also after characters outside ASCII") {
  CHECK(parseToy("% é😀\nlet a = -1 + 2 * (b)\n") == Lines{"\n", "let a = -1 + 2 * (b)\n"});
}

TEST_CASE("input that SLL prediction rejects is parsed again with LL") {
  CHECK(parseToy("one 1\none 1 2\ntwo 1\ntwo\n") == Lines{"one 1\n", "one 1 2\n", "two 1\n", "two\n"});
}

TEST_CASE("errors are worded and recovered from in any grammar") {
  CHECK(parseToy("let a = 1 +\nlte b = 2\nlet c = (1 * 2\nlet = = =\nlet let = 1\n") ==
        Lines{"1:12 expected a sum after '+'", "2:1 'lte' is not a keyword; did you mean 'let'?",
              "3:15 expected ')' before the end of the line", "3:9 to match this '('", "4:5 expected a name, found '='",
              "5:5 'let' is a reserved word and cannot be used as a name"});
}

TEST_CASE("an error after a long left-recursive chain is found") {
  CHECK(parseToy(longSum("+-1*2", 600) + "+\n") == Lines{"1:3011 expected a sum after '+'"});
}

TEST_CASE("words that are operators count against the limit") {
  CHECK(parseToy(longSum(" plus 1", 3000) + "\n") ==
        Lines{"1:14004 the expression has more than 2000 operators, the limit; split it up"});
}
