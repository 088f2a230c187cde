// Tokens that know their place in the source, and the stream that hands them to a parser.
#pragma once

#include "frontend/source/source.h"

#include <antlr4-common.h>

#include <ParserRuleContext.h>
#include <Token.h>
#include <TokenStream.h>
#include <tree/TerminalNode.h>

#include <string_view>
#include <vector>

namespace slangsim::parsing {

/// Every token in a parse tree is one of these. Positions come from `range`; ANTLR's lines and columns are not kept.
class Token final : public antlr4::Token {
public:
  Token(size_t type, std::string_view text, SourceRange range) : type(type), text(text), range(range) {}

  size_t type;
  /// A view of the source; empty at the end of the file.
  std::string_view text;
  SourceRange range;
  /// An error has been reported here, so the statement around it gets no other.
  bool faulty = false;

  bool isEnd() const { return type == EOF; }
  /// A name or a keyword.
  bool isWord() const;
  /// The empty range just after the token.
  SourceRange after() const { return {range.end, range.end}; }

  std::string getText() const override { return std::string(text); }
  size_t getType() const override { return type; }
  size_t getLine() const override { return 0; }
  size_t getCharPositionInLine() const override { return 0; }
  size_t getChannel() const override { return DEFAULT_CHANNEL; }
  size_t getTokenIndex() const override { return INVALID_INDEX; }
  size_t getStartIndex() const override { return range.begin; }
  size_t getStopIndex() const override { return range.end - 1; }
  antlr4::TokenSource *getTokenSource() const override { return nullptr; }
  antlr4::CharStream *getInputStream() const override { return nullptr; }
  std::string toString() const override { return getText(); }
};

/// A file's tokens. The last is the end of the file.
using Tokens = std::vector<Token>;

/// Feeds `tokens`, which must not change during a parse, to a parser.
class TokenStream final : public antlr4::TokenStream {
public:
  explicit TokenStream(Tokens &tokens) : tokens_(tokens) {}

  antlr4::Token *LT(ssize_t offset) override;
  size_t LA(ssize_t offset) override;
  antlr4::Token *get(size_t index) const override { return &tokens_[index]; }
  void consume() override { ++next_; }
  size_t index() override { return next_; }
  void seek(size_t index) override { next_ = index; }
  size_t size() override { return tokens_.size(); }
  ssize_t mark() override { return 0; }
  void release(ssize_t) override {}

  // Only ANTLR's own error messages, which are never shown, use the rest.
  antlr4::TokenSource *getTokenSource() const override { return nullptr; }
  std::string getSourceName() const override { return {}; }
  std::string getText() override { return {}; }
  std::string getText(const antlr4::misc::Interval &) override { return {}; }
  std::string getText(antlr4::RuleContext *) override { return {}; }
  std::string getText(antlr4::Token *, antlr4::Token *) override { return {}; }

private:
  Tokens &tokens_;
  size_t next_ = 0;
};

/// The token behind a label (`op='+'`, `rule->start`) or a terminal (`rule->NAME()`).
inline const Token &tokenOf(const antlr4::Token *token) { return *static_cast<const Token *>(token); }
inline const Token &tokenOf(antlr4::tree::TerminalNode *terminal) { return tokenOf(terminal->getSymbol()); }

inline SourceRange rangeOf(const antlr4::Token *token) { return tokenOf(token).range; }
inline SourceRange rangeOf(antlr4::tree::TerminalNode *terminal) { return tokenOf(terminal).range; }
/// For a rule that matched nothing, the empty range where it would have started.
SourceRange rangeOf(const antlr4::ParserRuleContext *rule);

} // namespace slangsim::parsing
