// Expressions, types and variables as Slang source: the parts that fit on a line.
#pragma once

#include "frontend/ast/ast.h"

namespace slangsim::ast {

/// With the parentheses that its structure needs, and those that `&` beside `|` needs to pass without a warning.
std::string sourceOf(const Expr &expr);

/// `map<int, float>`, `int[]`
std::string sourceOf(const Type &type);

/// `int a[] = [1]`, `func int f(float)`
std::string sourceOf(const Variable &variable);

/// `(int a, float b = 1.0)`
std::string sourceOf(const std::vector<Variable> &variables);

/// `const int a = 1, b[]`, without the semicolon.
std::string sourceOf(const Declare &declaration);

} // namespace slangsim::ast
