// Renames a name wherever it stands, unless that would change what a program does.
//
// The proof is the compiler's: each program is checked again with the new name, and every word in it must stand for
// what it did.
#pragma once

#include "editor/analysis/references.h"

namespace slangsim::analysis {

/// Throws Failure unless the word is a name of the model's own.
void checkRenamable(const Analysis &program, size_t word);
/// The places that must get the new name. Throws Failure, with the reason, to refuse.
std::vector<Place> planRename(Workspace &workspace, const Reference &start, const std::string &newName);

} // namespace slangsim::analysis
