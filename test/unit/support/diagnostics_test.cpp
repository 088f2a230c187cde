#include "frontend/source/diagnostics.h"

#include <catch2/catch.hpp>

using namespace slangsim;

TEST_CASE("diagnostics are shown in source order, each with its notes") {
  SourceManager sources;
  const SourceFile &file = sources.add("a.sl", "( x\ny");
  Diagnostics diagnostics;
  diagnostics.report(Diag::SyntaxUnexpected, file.range(4, 5), {"'y'"});
  diagnostics.report(Diag::SyntaxToMatch, file.range(0, 1), {"'('"});
  diagnostics.report(Diag::SyntaxUnexpected, file.range(2, 3), {"'x'"});
  CHECK(diagnostics.errorCount() == 2);
  CHECK(diagnostics.render(sources, false) == "a.sl:1:3: error: unexpected 'x'\n( x\n  ^\n"
                                              "a.sl:2:1: error: unexpected 'y'\ny\n^\n"
                                              "a.sl:1:1: note: to match this '('\n( x\n^\n");
}

TEST_CASE("braces in a text or an argument are kept") {
  Diagnostics diagnostics;
  diagnostics.report(Diag::SyntaxExpectedFound, {}, {"{1}", "'}'"});
  diagnostics.report(Diag::SyntaxNoMain, {});
  CHECK(diagnostics.all()[0].message == "expected {1}, found '}'");
  CHECK_THAT(diagnostics.all()[1].message, Catch::EndsWith("'main() { init { ... } }'"));
}

TEST_CASE("a repeat is dropped with its notes, also when appended") {
  Diagnostics diagnostics;
  for (int i = 0; i < 2; ++i) {
    diagnostics.report(Diag::SyntaxUnexpected, {1, 2}, {"'x'"});
    diagnostics.report(Diag::SyntaxToMatch, {3, 4}, {"'('"});
  }
  CHECK(diagnostics.all().size() == 2);

  Diagnostics more = diagnostics;
  more.report(Diag::SyntaxUnexpected, {1, 2}, {"'y'"});
  more.report(Diag::SyntaxToMatch, {3, 4}, {"'('"});
  diagnostics.append(more);
  CHECK(diagnostics.all().size() == 4);
  CHECK(diagnostics.errorCount() == 2);
}

TEST_CASE("only the first errors of very many are shown") {
  SourceManager sources;
  const SourceFile &file = sources.add("a.sl", std::string(100'000, '\n'));
  Diagnostics diagnostics;
  for (size_t line = 100'000; line > 0; --line)
    diagnostics.report(Diag::SyntaxUnexpected, file.range(line - 1, line - 1), {"gap"});
  CHECK(diagnostics.errorCount() == 100'000);
  CHECK_THAT(diagnostics.render(sources, false),
             Catch::StartsWith("a.sl:1:1: ") &&
                 Catch::EndsWith("a.sl:50:1: error: unexpected gap\nnote: only the first 50 errors are shown\n"));
}
