#include "frontend/slang/adjust_tokens.h"

#include "frontend/parsing/brackets.h"

#include "SlangParser.h"

#include <map>

namespace slangsim::slang {
namespace {

using Type = grammar::SlangParser;

class TokenAdjuster {
public:
  explicit TokenAdjuster(parsing::Tokens &tokens) : tokens_(tokens), brackets_(tokens) {}

  void run() {
    for (size_t i = 0; !tokens_[i].isEnd(); ++i) {
      const std::string_view text = tokens_[i].text;
      if (tokens_[i].type == Type::HASH) completeDelay(i);
      if (tokens_[i].type == Type::DOT && tokens_[i + 1].text == "acquire") markMethodWithBlock(i);
      if ((text == "map" || text == "channel") && tokens_[i + 1].text == "<") splitClosers(i + 2);
    }
    if (inserted_.empty()) return;
    parsing::Tokens adjusted;
    adjusted.reserve(tokens_.size() + inserted_.size());
    auto next = inserted_.begin();
    for (size_t i = 0; i < tokens_.size(); ++i) {
      for (; next != inserted_.end() && next->first == i; ++next) adjusted.push_back(next->second);
      adjusted.push_back(tokens_[i]);
    }
    tokens_ = std::move(adjusted);
  }

private:
  size_t afterGroup(size_t opener) const { return brackets_.partner(opener).value_or(opener) + 1; }

  void insertAfter(size_t position, size_t type, std::string_view text) {
    inserted_.emplace(position + 1, parsing::Token(type, text, tokens_[position].after()));
  }

  /// The position after the rule `duration`, if that is what starts at `at`. A method's parenthesis must touch its
  /// name.
  size_t afterDuration(size_t at) const {
    if (tokens_[at].type == Type::INTEGER || tokens_[at].type == Type::FLOAT) return at + 1;
    const bool named = tokens_[at].isWord();
    if (named) ++at;
    if (tokens_[at].type == Type::LEFT_PAREN) at = afterGroup(at);
    while (named) {
      if (tokens_[at].type == Type::LEFT_BRACKET) {
        at = afterGroup(at);
      } else if (tokens_[at].type == Type::DOT && tokens_[at + 1].isWord()) {
        at += 2;
        if (tokens_[at].type == Type::LEFT_PAREN && tokens_[at].range.begin == tokens_[at - 1].range.end)
          at = afterGroup(at);
      } else {
        break;
      }
    }
    return at;
  }

  /// Gives an empty statement to a delay that has none to govern, as in `{ #5 }`. In `#job.size (c ? a : b).n++;` it
  /// puts the duration in parentheses, which would otherwise be a call.
  void completeDelay(size_t hash) {
    const size_t next = afterDuration(hash + 1);
    if (next == hash + 1) return;
    if (tokens_[next].type == Type::RIGHT_BRACE || tokens_[next].type == Type::ELSE)
      insertAfter(next - 1, Type::SEMICOLON, ";");
    if (tokens_[next].type == Type::LEFT_PAREN && tokens_[next - 2].type == Type::DOT) {
      insertAfter(hash, Type::LEFT_PAREN, "(");
      insertAfter(next - 1, Type::RIGHT_PAREN, ")");
    }
  }

  void markMethodWithBlock(size_t dot) {
    if (tokens_[dot + 2].type != Type::LEFT_PAREN || tokens_[afterGroup(dot + 2)].type != Type::LEFT_BRACE) return;
    // Back over names, fields, indexes and calls, to where the receiver starts.
    size_t start = dot;
    while (start > 0) {
      const std::string_view before = tokens_[start - 1].text;
      if (before == "]" || before == ")") {
        const size_t opener = brackets_.partner(start - 1).value_or(0);
        if (opener == 0 || tokens_[start].isWord() || tokens_[start].type == Type::LEFT_PAREN) break;
        start = opener;
      } else if (before == "." ||
                 (tokens_[start - 1].isWord() && !tokens_[start].isWord() && before != "case" && before != "else")) {
        start--;
      } else {
        break;
      }
    }
    if (start > 0 && tokens_[start - 1].text != "case" && tokens_[start - 1].type != Type::HASH)
      inserted_.emplace(
          start, parsing::Token(Type::METHOD_WITH_BLOCK, "", {tokens_[start].range.begin, tokens_[start].range.begin}));
  }

  /// In `map<int, channel<int>>`, the `>>` is two tokens. `first` follows the outermost `<`.
  void splitClosers(size_t first) {
    if (first < typeArgumentsEnd_) return;
    std::vector<size_t> closers;
    ptrdiff_t depth = 1;
    size_t at = first;
    for (; depth > 0; ++at) {
      const std::string_view text = tokens_[at].text;
      if (text == ">" || text == ">>" || text == ">>>") {
        depth -= std::ssize(text);
        closers.push_back(at);
      } else if (text == "<") {
        ++depth;
      } else if (!tokens_[at].isWord() && text != "," && text != "[" && text != "]") {
        break;
      }
    }
    typeArgumentsEnd_ = at;
    if (depth != 0) return;
    for (const size_t closer : closers) {
      const SourceRange whole = tokens_[closer].range;
      tokens_[closer] = parsing::Token(Type::GREATER, ">", {whole.begin, whole.begin + 1});
      for (uint32_t begin = whole.begin + 1; begin < whole.end; ++begin)
        inserted_.emplace(closer + 1, parsing::Token(Type::GREATER, ">", {begin, begin + 1}));
    }
  }

  parsing::Tokens &tokens_;
  const parsing::Brackets brackets_;
  /// By the position of the token that they go before.
  std::multimap<size_t, parsing::Token> inserted_;
  size_t typeArgumentsEnd_ = 0;
};

} // namespace

void adjustTokens(parsing::Tokens &tokens) { TokenAdjuster(tokens).run(); }

} // namespace slangsim::slang
