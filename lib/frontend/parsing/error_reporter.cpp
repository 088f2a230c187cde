// Reads the tokens with a Recognizer. At one that does not fit, the first of these that applies explains it:
//
//  1. a repair that closes blocks or respells a keyword, since either makes nonsense of what follows;
//  2. the language's own list of common mistakes;
//  3. a repair of one token (repair.h);
//  4. a list of what was expected.
//
// After a repair reading goes on, and the rest of that statement gets no further error. Otherwise the statement is
// skipped. If the file's braces do not balance there is no telling where it ends, and the search stops: one error is
// better than a cascade.
#include "frontend/parsing/error_reporter.h"

#include "frontend/parsing/wording.h"
#include "frontend/source/source_limits.h"

#include <algorithm>

namespace slangsim::parsing {
namespace {

class ErrorReporter {
public:
  ErrorReporter(const SourceFile &file, const Tokens &tokens, const Grammar &grammar, Recognizer &recognizer,
                Diagnostics &diagnostics)
      : file_(file), tokens_(tokens), grammar_(grammar), recognizer_(recognizer), diagnostics_(diagnostics),
        points_(tokens.size() + 1) {
    points_[0] = recognizer_.start();
    for (const Token &token : tokens)
      if (token.faulty) faultyLines_.push_back(lineOf(token));
  }

  bool run() {
    while (next_ < tokens_.size() && errors_ <= limits::errorsShown) {
      const Recognizer::Point point = recognizer_.after(points_[next_], tokens_[next_].type);
      if (recognizer_.nesting(point) > limits::nestingDepth) {
        diagnostics_.report(Diag::SyntaxNestingTooDeep, tokens_[next_].range, {std::to_string(limits::nestingDepth)});
        return true;
      }
      if (point != Recognizer::dead)
        advance(point);
      else if (!recover())
        break;
    }
    return errors_ > 0;
  }

private:
  size_t lineOf(const Token &token) const {
    return std::ranges::upper_bound(file_.lineStarts, token.range.begin - file_.start) - file_.lineStarts.begin();
  }

  void advance(Recognizer::Point point) {
    const size_t at = next_++;
    points_[next_] = point;
    const Token &token = tokens_[at];
    if (token.text == "(") parenthesesEnd_ = std::max(parenthesesEnd_, brackets_.partner(at).value_or(0));
    if (!endsStatement(token, grammar_) || at < parenthesesEnd_) return;
    if (token.text == "{") startsAround_[at] = statementStart_;
    if (token.text == "}") {
      // Back in the statement around the block, which may have more to come.
      if (const auto around = startsAround_.find(brackets_.partner(at).value_or(at)); around != startsAround_.end())
        statementStart_ = around->second;
      const bool ended = recognizer_.accepts(point, token.type) || recognizer_.accepts(point, Token::EOF);
      if (!ended) return;
    }
    startStatement();
  }

  void startStatement() {
    followsError_ = latestError_ && *latestError_ >= statementStart_;
    statementStart_ = next_;
    repairedInStatement_ = false;
  }

  /// Reports the error at the next token unless it may stem from an earlier one. Gives whether reading can go on.
  bool recover() {
    latestError_ = next_;
    if (repairedInStatement_ || std::ranges::binary_search(faultyLines_, lineOf(tokens_[next_])))
      return skipStatement();

    ++errors_;
    const ErrorSite site{file_,   grammar_,     tokens_, brackets_,       recognizer_,
                         points_, diagnostics_, next_,   statementStart_, followsError_};
    const std::optional<Repair> repair = findRepair(site);
    const bool comesFirst =
        repair && (repair->kind == Repair::Kind::CloseBlocks || repair->kind == Repair::Kind::Respell);
    const bool explained = !comesFirst && grammar_.language.explainError && grammar_.language.explainError(site);
    if (repair && !explained) {
      reportRepair(site, *repair);
      if (tokens_[next_].text == "}") noteSurplusBrace(site);
      apply(*repair);
      return true;
    }
    if (!explained) reportExpected(site);
    noteSurplusBrace(site);
    return skipStatement();
  }

  void apply(const Repair &repair) {
    next_ = repair.resume;
    points_[next_] = repair.point;
    repairedInStatement_ = true;
    if (next_ <= parenthesesEnd_ || next_ == 0) return;
    // A terminator that is missing in the middle of a line is a weak guess, and what follows stays under suspicion.
    const bool endsLine = repair.type == grammar_.terminator() && lineOf(tokens_[next_ - 1]) != lineOf(tokens_[next_]);
    if (endsLine || isBrace(grammar_.spelling(repair.type))) startStatement();
  }

  /// Goes on as if the statement were not there. Gives whether it can.
  bool skipStatement() {
    if (brackets_.surplusOpeners() + brackets_.surplusClosers() > 0) return false;

    const size_t end = endOfStatement();
    if (end == statementStart_ || end < next_ || tokens_[end].isEnd()) return false;
    next_ = end;
    points_[next_] = points_[statementStart_];
    startStatement();
    // What could not go on from here is no new mistake.
    repairedInStatement_ = tokens_[next_].text == "}";
    return true;
  }

  /// The position after the statement that holds the next token.
  size_t endOfStatement() const {
    size_t at = statementStart_;
    while (!tokens_[at].isEnd() && tokens_[at].text != "}") {
      if (isOpener(tokens_[at].text)) at = brackets_.partner(at).value_or(at);
      const Token &passed = tokens_[at++];
      if (!endsStatement(passed, grammar_) || at <= next_) continue;
      // A terminator follows a list in braces.
      const Token &next = tokens_[at];
      if (next.type != grammar_.terminator() && std::ranges::count(grammar_.language.continuingWords, next.text) == 0)
        break;
    }
    return at;
  }

  const SourceFile &file_;
  const Tokens &tokens_;
  const Grammar &grammar_;
  Recognizer &recognizer_;
  Diagnostics &diagnostics_;
  const Brackets brackets_{tokens_};
  /// For each token that has been reached, the point just before it.
  std::vector<Recognizer::Point> points_;
  /// Those on which the scanner reported an error, in order.
  std::vector<size_t> faultyLines_;

  size_t next_ = 0;
  size_t statementStart_ = 0;
  /// Of the outermost open parenthesis.
  size_t parenthesesEnd_ = 0;
  /// For each `{`, the start of the statement that it is part of.
  std::unordered_map<size_t, size_t> startsAround_;
  std::optional<size_t> latestError_;
  bool followsError_ = false;
  bool repairedInStatement_ = false;
  size_t errors_ = 0;
};

} // namespace

bool reportSyntaxErrors(const SourceFile &file, const Tokens &tokens, const Grammar &grammar, Recognizer &recognizer,
                        Diagnostics &diagnostics) {
  return ErrorReporter(file, tokens, grammar, recognizer, diagnostics).run();
}

} // namespace slangsim::parsing
