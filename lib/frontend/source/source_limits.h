// The stated limits on a program's source (docs/limits.md). Together they bound the depth of every syntax tree, and
// so the stack that any later stage needs.
#pragma once

#include <cstddef>

namespace slangsim::limits {

/// Of one source file, as saved.
inline constexpr size_t fileBytes = size_t{16} << 20;
/// Of all the files of one program.
inline constexpr size_t programBytes = size_t{256} << 20;
/// Names, numbers, strings and punctuation marks in one file.
inline constexpr size_t fileTokens = 2'000'000;
/// Parentheses, square brackets and braces that are open at once.
inline constexpr size_t bracketDepth = 500;
/// Operators in one expression. Of its arguments, elements and parenthesised parts, only the longest counts.
inline constexpr size_t expressionOperators = 2'000;
/// Statements, or types, inside one another. An `else if`, and a statement that a delay governs, are one level further
/// in.
inline constexpr size_t nestingDepth = 2'000;
/// Files in a chain of imports, not counting the first.
inline constexpr size_t importDepth = 100;
/// Errors shown by one compilation. As many warnings are shown.
inline constexpr size_t errorsShown = 50;

} // namespace slangsim::limits
