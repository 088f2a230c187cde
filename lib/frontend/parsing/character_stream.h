// Source text as a lexer reads it.
#pragma once

#include "support/utf8.h"

#include <antlr4-common.h>

#include <CharStream.h>

#include <string_view>

namespace slangsim::parsing {

/// Unlike ANTLR's own stream, it copies nothing and its indexes count bytes, as SourceRange does. Every character
/// outside ASCII reads as U+007F, because the lexer caches its decisions for ASCII alone.
class CharacterStream final : public antlr4::CharStream {
public:
  /// `text` is valid UTF-8.
  explicit CharacterStream(std::string_view text) : text_(text) {}

  /// Lexers without predicates only ever look at the next character.
  size_t LA(ssize_t) override {
    return next_ < text_.size() ? std::min<size_t>(static_cast<unsigned char>(text_[next_]), 0x7F) : EOF;
  }
  void consume() override {
    do ++next_;
    while (next_ < text_.size() && utf8::isContinuation(text_[next_]));
  }
  size_t index() override { return next_; }
  void seek(size_t index) override { next_ = index; }
  size_t size() override { return text_.size(); }
  ssize_t mark() override { return 0; }
  void release(ssize_t) override {}

  // Tokens view the source themselves.
  std::string getText(const antlr4::misc::Interval &) override { return {}; }
  std::string getSourceName() const override { return {}; }
  std::string toString() const override { return {}; }

private:
  std::string_view text_;
  size_t next_ = 0;
};

} // namespace slangsim::parsing
