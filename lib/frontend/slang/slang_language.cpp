#include "frontend/slang/slang_language.h"

#include "frontend/parsing/brackets.h"
#include "frontend/slang/common_mistakes.h"

#include "SlangLexer.h"

namespace slangsim::slang {
namespace {

using Lexer = grammar::SlangLexer;
using parsing::Tokens;

/// The position after the rule `duration`, if that is what starts at `at`.
size_t skipDuration(const Tokens &tokens, const parsing::Brackets &brackets, size_t at) {
  const auto skipGroup = [&] { at = brackets.partner(at).value_or(at) + 1; };
  if (tokens[at].type == Lexer::INTEGER || tokens[at].type == Lexer::FLOAT) return at + 1;
  const bool named = tokens[at].isWord();
  if (named) ++at;
  if (tokens[at].type == Lexer::LEFT_PAREN) skipGroup();
  while (named) {
    if (tokens[at].type == Lexer::LEFT_BRACKET)
      skipGroup();
    else if (tokens[at].type == Lexer::DOT && tokens[at + 1].isWord())
      at += 2;
    else
      break;
  }
  return at;
}

/// Gives an empty statement to each delay that has none to govern, as in `{ #5 }`.
void completeDelays(Tokens &tokens) {
  const parsing::Brackets brackets(tokens);
  std::vector<bool> lacksStatement(tokens.size());
  size_t count = 0;
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].type != Lexer::HASH) continue;
    const size_t next = skipDuration(tokens, brackets, i + 1);
    if (next == i + 1 || (tokens[next].type != Lexer::RIGHT_BRACE && tokens[next].type != Lexer::ELSE)) continue;
    lacksStatement[next - 1] = true;
    ++count;
  }
  if (count == 0) return;

  Tokens completed;
  completed.reserve(tokens.size() + count);
  for (size_t i = 0; i < tokens.size(); ++i) {
    completed.push_back(tokens[i]);
    if (lacksStatement[i]) completed.emplace_back(Lexer::SEMICOLON, ";", tokens[i].after());
  }
  tokens = std::move(completed);
}

} // namespace

parsing::Language slangLanguage() {
  return {
      .name = "Slang",
      .continuingWords = {"else", "interrupted"},
      .nouns = {{"topLevelItem", "a function, a top-level declaration or 'main'"},
                {"parameter", "a parameter"},
                {"parameterType", "a type"},
                {"field", "a field"},
                {"type", "a type"},
                {"declaration", "a declaration"},
                {"thread", "an 'init', 'always' or 'final' block"},
                {"statement", "a statement"},
                {"duration", "a duration"},
                {"selectCase", "'case' or 'default'"},
                {"caseHead", "something to wait for"},
                {"initialiser", "an expression"},
                {"argument", "an expression"},
                {"expression", "an expression"},
                {"value", "an expression"},
                {"operand", "an expression"},
                {"primary", "an expression"},
                {"name", "a name"},
                {"STRING", "a string"},
                {"INTEGER", "an integer"}},
      .constructs = {{"importing", "the import"},
                     {"constants", "the declaration"},
                     {"shape", "the declaration"},
                     {"declaration", "the declaration"},
                     {"returnStatement", "the return statement"},
                     {"waitStatement", "the condition"},
                     {"expressionStatement", "the expression"}},
      .nestingRules = {"statement", "type"},
      .separators = {"#"},
      .adjustTokens = completeDelays,
      .explainError = explainCommonMistake,
  };
}

} // namespace slangsim::slang
