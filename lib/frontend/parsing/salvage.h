// Makes what it can of a file with syntax errors, for an editor, in which most files have one.
#pragma once

#include "frontend/parsing/recognizer.h"

#include <optional>

namespace slangsim::parsing {

/// Tokens that fit the grammar: as many of `tokens` as it can keep, and made-up ones, which have empty ranges, to end
/// what is unfinished. One whose text varies is "0", which serves as a number and is no real name.
std::optional<Tokens> salvage(const SourceFile &file, const Tokens &tokens, const Grammar &grammar,
                              Recognizer &recognizer);

} // namespace slangsim::parsing
