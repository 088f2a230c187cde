// An expression's tree is no deeper than its own operators, plus those of its longest bracketed part, plus the
// brackets themselves. One pass keeps that sum for each open bracket.
#include "frontend/parsing/token_limits.h"

#include "frontend/parsing/brackets.h"
#include "frontend/source/source_limits.h"

#include <algorithm>

namespace slangsim::parsing {
namespace {

enum class Role { None, Operator, Separator, Opener, Closer };

/// By token type.
std::vector<Role> rolesIn(const Grammar &grammar) {
  std::vector<Role> roles(grammar.lastType() + 1, Role::None);
  for (size_t type = 1; type <= grammar.lastType(); ++type) {
    const std::string_view text = grammar.spelling(type);
    if (grammar.isPunctuation(type))
      roles[type] = isOpener(text) ? Role::Opener : isCloser(text) ? Role::Closer : Role::Operator;
  }
  for (const std::string_view word : grammar.language.operatorWords) roles[grammar.typeOf(word)] = Role::Operator;
  for (const std::string_view text : grammar.language.separators) roles[grammar.typeOf(text)] = Role::Separator;
  roles[grammar.typeOf(",")] = roles[grammar.terminator()] = Role::Separator;
  return roles;
}

/// What lies directly within one pair of brackets.
struct Level {
  size_t operators = 0;
  size_t longestPart = 0;
  size_t longestExpression = 0;

  size_t length() const { return operators + longestPart; }
  void endExpression() { *this = {0, 0, std::max(longestExpression, length())}; }
};

} // namespace

bool withinLimits(const Tokens &tokens, const Grammar &grammar, Diagnostics &diagnostics) {
  const std::vector<Role> roles = rolesIn(grammar);
  std::vector<Level> levels(1);
  Role previous = Role::None;
  for (const Token &token : tokens) {
    const Role role = token.isEnd() ? Role::None : roles[token.type];
    if (role == Role::Operator) ++levels.back().operators;
    if (role == Role::Separator || (role == Role::Opener && token.text == "{")) levels.back().endExpression();
    if (role == Role::Opener) {
      // As in `a[0][0]`, which has no other operator.
      if (previous == Role::Closer) ++levels.back().operators;
      levels.emplace_back();
    }
    if (role == Role::Closer && levels.size() > 1) {
      levels.back().endExpression();
      const size_t part = levels.back().longestExpression;
      levels.pop_back();
      levels.back().longestPart = std::max(levels.back().longestPart, part);
      if (token.text == "}") levels.back().endExpression();
    }
    previous = role;

    if (levels.size() - 1 > limits::bracketDepth) {
      diagnostics.report(Diag::SyntaxBracketsTooDeep, token.range, {std::to_string(limits::bracketDepth)});
      return false;
    }
    if (levels.back().length() > limits::expressionOperators) {
      diagnostics.report(Diag::SyntaxExpressionTooLong, token.range, {std::to_string(limits::expressionOperators)});
      return false;
    }
  }
  return true;
}

} // namespace slangsim::parsing
