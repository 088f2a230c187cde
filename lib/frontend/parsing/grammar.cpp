#include "frontend/parsing/grammar.h"

#include "support/utf8.h"

#include <Parser.h>
#include <Vocabulary.h>

#include <algorithm>
#include <cctype>

namespace slangsim::parsing {

Grammar::Grammar(antlr4::Parser &parser, const Language &language)
    : language(language), automaton(parser.getATN()), ruleNames(parser.getRuleNames()) {
  const antlr4::dfa::Vocabulary &vocabulary = parser.getVocabulary();
  for (size_t type = 0; type <= vocabulary.getMaxTokenType(); ++type) {
    const std::string literal = vocabulary.getLiteralName(type);
    spellings_.push_back(literal.empty() ? "" : literal.substr(1, literal.size() - 2));
    names_.push_back(vocabulary.getSymbolicName(type));
  }
  terminator_ = typeOf(language.terminator);
  nameType_ = typeOf(language.nameToken);
}

size_t Grammar::typeOf(std::string_view textOrName) const {
  for (const std::vector<std::string> *table : {&spellings_, &names_})
    if (const auto found = std::ranges::find(*table, textOrName); found != table->end()) return found - table->begin();
  return Token::INVALID_TYPE;
}

bool Grammar::isKeyword(size_t type) const {
  return !spelling(type).empty() && std::isalpha(static_cast<unsigned char>(spelling(type)[0]));
}

std::string Grammar::describe(size_t type) const {
  if (type == Token::EOF) return "the end of the file";
  if (const auto noun = language.nouns.find(names_[type]); noun != language.nouns.end())
    return std::string(noun->second);
  if (type == nameType_) return "a name";
  return spellings_[type].empty() ? names_[type] : inQuotes(spellings_[type]);
}

std::string Grammar::describe(const Token &token) const {
  if (token.text.starts_with('\n')) return "the end of the line";
  return token.text.empty() ? describe(token.type) : inQuotes(token.text);
}

std::string inQuotes(std::string_view text) {
  constexpr size_t longest = 40;
  size_t shown = std::min({text.size(), text.find('\n'), longest});
  while (shown < text.size() && utf8::isContinuation(text[shown])) --shown;
  return "'" + std::string(text.substr(0, shown)) + (shown < text.size() ? "...'" : "'");
}

} // namespace slangsim::parsing
