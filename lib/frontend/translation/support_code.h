// The part of a translated program that is the same every time, and so is written in Slang.
#pragma once

#include "frontend/ast/ast.h"

#include <string_view>

namespace slangsim::translation {

/// The names of the functions in `source`, each of which starts a line with `func`.
std::vector<std::string> functionsIn(std::string_view source);

/// Adds to `program` those functions of `source` that it calls, directly or not, and gives them the range `place` in
/// the user's file. `source` holds only functions and comments, and must be correct.
void addSupportCode(ast::Program &program, std::string_view source, SourceRange place);

} // namespace slangsim::translation
