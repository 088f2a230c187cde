// A source file in any of the languages to a checked program.
#pragma once

#include "compiler/hir/hir.h"
#include "frontend/ast/ast.h"
#include "frontend/source/diagnostics.h"

namespace slangsim::driver {

/// Nothing if it reported an error. The file's extension picks the language.
std::optional<ast::Program> parseAnyLanguage(const SourceFile &file, SourceManager &sources, Diagnostics &diagnostics);

/// Null if it reported an error.
std::unique_ptr<hir::Program> analyse(const ast::Program &syntax, const SourceManager &sources,
                                      Diagnostics &diagnostics, bool threadRemarks);

} // namespace slangsim::driver
