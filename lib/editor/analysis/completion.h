// What can be written at a position.
#pragma once

#include "editor/analysis/hover.h"

namespace slangsim::analysis {

/// What an editor has icons for.
enum class Category {
  Argument,
  Field,
  Variable,
  Constant,
  Member,
  Function,
  Object,
  Enum,
  Builtin,
  Type,
  Keyword,
  Block
};

/// Of the name that the word declares.
Category categoryOf(const Analysis &program, size_t declaration);

struct Completion {
  std::string text;
  /// The likelier come earlier.
  Category category;
  Description description;
};

/// It leaves to the editor the choice among them by what has been typed of the name.
std::vector<Completion> completionsAt(const Analysis &program, const SourceFile &file, uint32_t position);

} // namespace slangsim::analysis
