// What a name is.
#pragma once

#include "editor/analysis/analysis.h"

namespace slangsim::analysis {

struct Description {
  /// Slang, and then Markdown.
  std::string code, documentation;
};

/// Its code is empty if there is nothing to say.
Description describeName(const Analysis &program, size_t word);
/// All the overloads of a name, or just this one.
Description describeBuiltin(std::string_view name, const hir::Builtin *overload = nullptr);

} // namespace slangsim::analysis
