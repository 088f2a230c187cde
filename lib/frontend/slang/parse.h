// Slang source to syntax tree.
#pragma once

#include "frontend/ast/ast.h"
#include "frontend/ast/concrete_syntax.h"
#include "frontend/source/diagnostics.h"

#include <optional>

namespace slangsim {

/// Parses `file` and all that it imports. Gives nothing if it reported an error. Deep nesting, up to the stated
/// limits, needs a large stack.
std::optional<ast::Program> parseSlang(const SourceFile &file, SourceManager &sources, Diagnostics &diagnostics);

/// A file as an editor has it: it may have errors, and no `main`.
struct Draft {
  struct Import {
    /// Of the string.
    SourceRange range;
    const SourceFile *file;
  };

  /// Of all that could be read. Where a name is missing, it has "0".
  ast::Program program;
  ast::ConcreteSyntax syntax;
  std::vector<Import> imports;

  bool hasMain() const { return program.main.range.valid(); }
};

enum class Imports { Follow, Ignore };

/// Reports what parseSlang does, but for a missing `main`, and goes on after errors.
Draft parseDraft(const SourceFile &file, SourceManager &sources, Diagnostics &diagnostics, Imports imports);

} // namespace slangsim
