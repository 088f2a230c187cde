// The compiler's diagnostics, and their fixes, for an editor.
#pragma once

#include "editor/server/session.h"

namespace slangsim::server {

/// By URI: those of each open document, and of the files that they import.
std::map<std::string, Json> allDiagnostics(Session &session);
/// The code actions that mend the diagnostics on the lines of `range`.
Json fixesWithin(const Session &session, const analysis::Analysis &program, const View &view, SourceRange range);

} // namespace slangsim::server
