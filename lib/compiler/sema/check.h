// Syntax tree to checked program: names and types.
#pragma once

#include "compiler/hir/hir.h"
#include "compiler/sema/name_index.h"
#include "frontend/ast/ast.h"
#include "frontend/source/diagnostics.h"

#include <memory>

namespace slangsim {

/// Gives a program even if it reported errors, so that later checks can add theirs. Such a program has expressions of
/// the Error type, and must not be compiled.
std::unique_ptr<hir::Program> checkProgram(const ast::Program &source, const SourceManager &sources,
                                           Diagnostics &diagnostics, NameIndex *index = nullptr);

} // namespace slangsim
