#include "parsing.h"
#include "sample_program.h"

#include <regex>

using namespace slangsim;
using namespace slangsim::testing;

namespace {

size_t errorsIn(const std::string &text) {
  SourceManager sources;
  Diagnostics diagnostics;
  const bool accepted = parseSlang(sources.add("test.sl", text), sources, diagnostics).has_value();
  const std::string shown = diagnostics.render(sources, false);
  INFO(shown);
  REQUIRE(accepted == !diagnostics.hasErrors());
  CHECK(diagnostics.errorCount() <= 1);
  return diagnostics.errorCount();
}

} // namespace

TEST_CASE("one slip anywhere gives at most one error") {
  const std::string text = sampleProgram;
  const std::regex token(R"(\w+|\S)");
  size_t tokens = 0;
  size_t errors = 0;
  for (auto match = std::sregex_iterator(text.begin(), text.end(), token); match != std::sregex_iterator(); ++match) {
    const std::string before = text.substr(0, match->position());
    const std::string after = match->suffix();
    INFO("at '" << match->str() << "' before '" << after.substr(0, 30) << "'");
    errors += errorsIn(std::string(before).append(" ").append(after));
    errors += errorsIn(std::string(before).append(match->str()).append(" ").append(match->str()).append(after));
    errors += errorsIn(before);
    ++tokens;
  }
  CHECK(errors > 2 * tokens);
}
