#include "frontend/parsing/scanner.h"

#include "frontend/parsing/stray_characters.h"
#include "frontend/source/source_limits.h"
#include "support/utf8.h"

#include <Lexer.h>

#include <algorithm>

namespace slangsim::parsing {
namespace {

/// Text has no zero bytes, and hardly any other controls.
bool isBinary(std::string_view text) {
  const auto controls = static_cast<size_t>(
      std::ranges::count_if(text, [](unsigned char byte) { return byte < ' ' && (byte < '\t' || byte > '\r'); }));
  return text.find('\0') != std::string_view::npos || controls > 8 + text.size() / 50;
}

class Scanner {
public:
  Scanner(const SourceFile &file, const Grammar &grammar, Diagnostics &diagnostics)
      : file_(file), grammar_(grammar), diagnostics_(diagnostics) {}

  ScanResult run(antlr4::Lexer &lexer, Tokens &tokens) {
    lexer.removeErrorListeners();
    for (size_t count = 0;; ++count) {
      const std::unique_ptr<antlr4::Token> next = lexer.nextToken();
      if (next->getType() == Token::EOF) break;
      if (next->getChannel() != Token::DEFAULT_CHANNEL) continue;
      const size_t begin = next->getStartIndex();
      const size_t end = next->getStopIndex() + 1;
      Token token(next->getType(), std::string_view(file_.text).substr(begin, end - begin), file_.range(begin, end));
      if (count == limits::fileTokens) {
        diagnostics_.report(Diag::SyntaxTooManyTokens, token.range, {std::to_string(limits::fileTokens)});
        return ScanResult::Refused;
      }
      if (check(token)) tokens.push_back(token);
    }
    // Errors at the end of the file point just after its last token, not at blank lines or comments.
    tokens.emplace_back(Token::EOF, "", tokens.empty() ? file_.range(0, 0) : tokens.back().after());
    return errors_ == 0 ? ScanResult::Clean : ScanResult::Faulty;
  }

private:
  /// Reports a token that is a mistake. Gives false if it is best taken for white space.
  bool check(Token &token) {
    if (token.type == stray_) return checkStray(token);
    if (token.type == badNumber_) reportFaulty(token, Diag::SyntaxBadNumber, token.range);
    if (token.type == openString_) reportFaulty(token, Diag::SyntaxOpenString, token.range);
    if (token.type == openComment_)
      reportFaulty(token, Diag::SyntaxOpenComment, {token.range.begin, token.range.begin + 2});
    return true;
  }

  void reportFaulty(Token &token, Diag id, SourceRange range) {
    token.faulty = true;
    if (isNews(token)) diagnostics_.report(id, range, {inQuotes(token.text)});
  }

  /// After a stray character the rest of its line is in doubt: the closing curly quote is no new mistake.
  bool isNews(const Token &token) {
    return token.range.begin - file_.start >= reportedLineEnd_ && errors_++ <= limits::errorsShown;
  }

  bool checkStray(Token &token) {
    const size_t offset = token.range.begin - file_.start;
    if (isNews(token)) {
      reportStrayCharacter(file_, offset, diagnostics_);
      reportedLineEnd_ = file_.text.find('\n', offset);
    }
    token.faulty = true;
    return !isBlank(utf8::first(token.text).code);
  }

  const SourceFile &file_;
  const Grammar &grammar_;
  Diagnostics &diagnostics_;
  const size_t stray_ = grammar_.typeOf("STRAY");
  const size_t badNumber_ = grammar_.typeOf("BAD_NUMBER");
  const size_t openString_ = grammar_.typeOf("OPEN_STRING");
  const size_t openComment_ = grammar_.typeOf("OPEN_COMMENT");
  size_t errors_ = 0;
  size_t reportedLineEnd_ = 0;
};

} // namespace

ScanResult scan(const SourceFile &file, const Grammar &grammar, antlr4::Lexer &lexer, Tokens &tokens,
                Diagnostics &diagnostics) {
  if (isBinary(file.text)) {
    diagnostics.report(Diag::SyntaxBinaryFile, file.range(0, 0), {std::string(grammar.language.name)});
    return ScanResult::Refused;
  }
  return Scanner(file, grammar, diagnostics).run(lexer, tokens);
}

} // namespace slangsim::parsing
