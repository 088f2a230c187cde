// What a file declares.
#pragma once

#include "editor/analysis/completion.h"

namespace slangsim::analysis {

struct OutlineEntry {
  std::string_view name;
  std::string detail;
  Category category;
  /// Of all of it, and of its name.
  SourceRange extent, range;
  /// Fields, members, or what is directly in `main`.
  std::vector<OutlineEntry> parts;
};

std::vector<OutlineEntry> outlineOf(const Analysis &program, const SourceFile &file);

} // namespace slangsim::analysis
