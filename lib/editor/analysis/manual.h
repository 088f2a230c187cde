// What the manual says of each built-in.
#pragma once

#include "compiler/hir/builtins.h"

namespace slangsim::analysis {

/// The files of docs/, which the build embeds.
namespace pages {
extern const std::string_view library, modelling, operations, statistics, data, language;
}

/// Markdown: the rows of tables that have this overload in their first cell, and the paragraphs that start with it.
const std::string &manualFor(const hir::Builtin &builtin);

} // namespace slangsim::analysis
