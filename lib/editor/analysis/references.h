// A name in all the programs that share it.
#pragma once

#include "editor/analysis/workspace.h"

namespace slangsim::analysis {

/// The same in every program that has the file: the file's identity, and an offset into its text.
using Address = std::pair<std::string, uint32_t>;

Address addressOf(const Analysis &program, size_t word);

struct Reference {
  Program program;
  size_t word;

  Place place() const { return {program, program->word(word).range}; }
};

struct References {
  std::map<Address, Reference> all;
  /// Every program that has one of their files.
  std::vector<Program> programs;
};

References findReferences(Workspace &workspace, const Reference &start);

} // namespace slangsim::analysis
