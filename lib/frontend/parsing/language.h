// What a front end tells the shared parsing machinery about its language.
#pragma once

#include "frontend/parsing/token.h"

#include <functional>
#include <map>
#include <string_view>
#include <vector>

namespace slangsim::parsing {

struct ErrorSite;

/// Rules and tokens are named as in the grammar. Only `name` and `nouns` are essential.
struct Language {
  /// "Slang"
  std::string_view name;
  /// The token that ends a statement, after which parsing resumes from an error: its text, or else its name.
  std::string_view terminator = ";";
  /// The keywords with which a statement goes on after a terminator or a block.
  std::vector<std::string_view> continuingWords = {"else"};
  /// The token for identifiers. Keywords that no rule accepts in its place are reported as reserved.
  std::string_view nameToken = "NAME";

  /// What to call a rule or named token that is missing: {"expression", "an expression"}. The outermost rule that
  /// has a noun speaks for all that it can start with.
  std::map<std::string_view, std::string_view> nouns;
  /// What to call a rule that lacks its terminator: {"declaration", "the declaration"}.
  std::map<std::string_view, std::string_view> constructs;

  /// The rules, not left-recursive, whose nesting counts against limits::nestingDepth. Every recursion in the grammar
  /// must pass through one of these, a bracket or an operator, or else a long input could overflow the stack.
  std::vector<std::string_view> nestingRules;
  /// Keywords that count against limits::expressionOperators, as punctuation does.
  std::vector<std::string_view> operatorWords;
  /// Punctuation that is no operator but ends an expression, beside the terminator and the comma.
  std::vector<std::string_view> separators;

  /// For salvage.h: the tokens that end whatever is unfinished, the most final first.
  std::vector<std::string_view> fillers;

  /// Inserts or removes tokens before parsing.
  std::function<void(Tokens &)> adjustTokens;
  /// Is asked about each syntax error (error_site.h). Gives true if it knew the mistake and reported it.
  std::function<bool(const ErrorSite &)> explainError;
};

} // namespace slangsim::parsing
