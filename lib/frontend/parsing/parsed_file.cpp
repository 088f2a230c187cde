#include "frontend/parsing/parsed_file.h"

#include "frontend/parsing/error_reporter.h"
#include "frontend/parsing/grammar.h"
#include "frontend/parsing/salvage.h"
#include "frontend/parsing/scanner.h"
#include "frontend/parsing/token_limits.h"
#include "frontend/source/source_limits.h"

#include <BailErrorStrategy.h>
#include <Exceptions.h>
#include <atn/ParserATNSimulator.h>

#include <algorithm>
#include <utility>

namespace slangsim::parsing {
namespace {

/// Gives up at the first error, and does no work until then.
class GiveUp final : public antlr4::BailErrorStrategy {
public:
  void reportError(antlr4::Parser *, const antlr4::RecognitionException &) override {}
  void reportMatch(antlr4::Parser *) override {}
};

bool parsesWith(antlr4::atn::PredictionMode mode, antlr4::Parser &parser, const std::function<void()> &runParser) {
  parser.reset();
  parser.getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(mode);
  try {
    runParser();
    return true;
  } catch (const antlr4::ParseCancellationException &) {
    return false;
  }
}

} // namespace

void NestingGuard::watch(const antlr4::Parser &parser, const Language &language) {
  for (const std::string &rule : parser.getRuleNames())
    counted_.push_back(std::ranges::count(language.nestingRules, rule) > 0);
}

void NestingGuard::enter(const antlr4::ParserRuleContext *context, size_t rule) {
  if (!counted_[rule]) return;
  // A parser has no hook for leaving a rule, but it then sets the rule's last token.
  while (!open_.empty() && open_.back()->stop) open_.pop_back();
  if (open_.size() == limits::nestingDepth) throw TooDeep{};
  open_.push_back(context);
}

bool parseFile(const SourceFile &file, const Language &language, antlr4::Lexer &lexer, Tokens &tokens, Tokens *written,
               antlr4::Parser &parser, const std::function<void()> &runParser, Diagnostics &diagnostics) {
  const Grammar grammar(parser, language);
  const ScanResult scanned = scan(file, grammar, lexer, tokens, diagnostics);
  if (scanned == ScanResult::Refused || !withinLimits(tokens, grammar, diagnostics)) return false;
  if (language.adjustTokens) language.adjustTokens(tokens);

  parser.removeErrorListeners();
  parser.setErrorHandler(std::make_shared<GiveUp>());
  const bool clean = scanned == ScanResult::Clean;
  try {
    if (clean && parsesWith(antlr4::atn::PredictionMode::SLL, parser, runParser)) return true;
    Recognizer recognizer(grammar);
    if (reportSyntaxErrors(file, tokens, grammar, recognizer, diagnostics) || !clean) {
      std::optional<Tokens> salvaged = written ? salvage(file, tokens, grammar, recognizer) : std::nullopt;
      if (Diagnostics unwanted; !salvaged || !withinLimits(*salvaged, grammar, unwanted)) return false;
      *written = std::exchange(tokens, std::move(*salvaged));
      return parsesWith(antlr4::atn::PredictionMode::SLL, parser, runParser);
    }
    if (parsesWith(antlr4::atn::PredictionMode::LL, parser, runParser)) return true;
    const Token &stuck = tokenOf(parser.getCurrentToken());
    diagnostics.report(Diag::SyntaxUnexpected, stuck.range, {grammar.describe(stuck)});
  } catch (const NestingGuard::TooDeep &) {
    diagnostics.report(Diag::SyntaxNestingTooDeep, rangeOf(parser.getCurrentToken()),
                       {std::to_string(limits::nestingDepth)});
  }
  return false;
}

} // namespace slangsim::parsing
