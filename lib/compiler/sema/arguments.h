// A call while it is being checked, and the matching of its arguments to parameters.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

struct Argument {
  std::optional<ast::Name> name;
  /// Null if the compiler made the argument.
  const ast::Expr *source = nullptr;
  /// Provisional. Null until it is checked, since it may turn out to name a function.
  Expr *value = nullptr;

  bool mayBeFunction() const {
    return !value &&
           (std::holds_alternative<ast::Identifier>(source->node) || std::holds_alternative<ast::Lambda>(source->node));
  }
  SourceRange range() const { return value ? value->range : source->range; }
};

struct CallSite {
  /// What is done with the call, if not the usual.
  enum class Use { Value, Spawned, Awaited };

  ast::Name callee;
  std::vector<Argument> arguments;
  SourceRange range;
  /// Identifies the call from one pass to the next.
  const void *node = nullptr;
  Use use = Use::Value;
};

struct ParameterName {
  std::string name;
  bool required;
};

/// Which parameter each argument is for, or what is wrong.
struct ArgumentMatch {
  std::vector<unsigned> positions;
  std::optional<Diag> problem;
  SourceRange problemRange;
  std::vector<std::string> problemWords;
  /// What a misspelt name was meant to be.
  std::optional<std::string> meant;

  /// The number of the argument for a parameter, if there is one.
  std::optional<size_t> argumentFor(size_t parameter) const;
  /// All `count` parameters in the order of evaluation: those that are given, and then the rest.
  std::vector<unsigned> order(size_t count) const;
};

CallSite callSiteOf(const ast::Call &call, SourceRange range, CallSite::Use use = CallSite::Use::Value);
/// `noun` is "parameter" or "field".
ArgumentMatch matchArguments(const CallSite &call, const std::vector<ParameterName> &parameters,
                             const char *noun = "parameter");
/// False, having reported it, if the match has a problem.
bool accept(Context &context, const ArgumentMatch &match);
/// True, having reported it, if an argument is named.
bool refuseNames(Context &context, const CallSite &call);

/// Checks the argument the first time that it is asked for.
Expr *valueOf(Context &context, Argument &argument);
/// Checks all the arguments, so that their own errors show; false if there are any.
bool checkArguments(Context &context, CallSite &call);

} // namespace slangsim::sema
