// How a model's own names are shown. Each function takes the word that declares one.
#pragma once

#include "editor/analysis/analysis.h"

namespace slangsim::analysis {

/// The words [begin, end) on one line.
std::string oneLine(const Analysis &program, size_t begin, size_t end);

/// All of the declaration: of a function with its body, and of a variable with any others beside it.
const ast::Phrase &extentOf(const ast::Word &declaration);
/// Without those others, or the type that it shares with them.
const ast::Phrase &ownPartOf(const ast::Word &declaration);
/// As it would be declared, with the type that was inferred: "param int nurses = 3 in 1:20".
std::string summaryOf(const Analysis &program, size_t declaration);
/// The words of the comment at the end of its line, or else of those just above it.
std::string commentOn(const Analysis &program, size_t declaration);

} // namespace slangsim::analysis
