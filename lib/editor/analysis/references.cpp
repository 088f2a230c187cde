#include "editor/analysis/references.h"

#include <algorithm>

namespace slangsim::analysis {

Address addressOf(const Analysis &program, size_t word) {
  const SourceRange range = program.word(word).range;
  const SourceFile &file = program.sources.fileOf(range);
  return {program.sources.fileSystem().identity(file.path), range.begin - file.start};
}

// A file that two models import may join a name of one to a name of the other, so this goes on until nothing is new.
References findReferences(Workspace &workspace, const Reference &start) {
  workspace.noticeDiskChanged();
  References found{{}, {start.program}};
  std::map<std::string, std::vector<Program>> programsByFile;
  std::set<std::pair<const Analysis *, size_t>> visited;
  for (std::vector<Reference> pending{start}; !pending.empty();) {
    const auto [program, first] = pending.back();
    pending.pop_back();
    if (!visited.emplace(program.get(), program->names.firstOf(first)).second) continue;
    for (const size_t word : program->names.allOf(first)) {
      const Address address = addressOf(*program, word);
      found.all.try_emplace(address, Reference{program, word});
      const std::string &path = program->sources.fileOf(program->word(word).range).path;
      const auto [others, isNew] = programsByFile.try_emplace(address.first);
      if (isNew) others->second = workspace.programsWith(path);
      for (const Program &other : others->second) {
        if (other == program) continue;
        if (!std::ranges::count(found.programs, other)) found.programs.push_back(other);
        if (const auto same = other->nameAt(other->file(path)->start + address.second))
          pending.push_back({other, *same});
      }
    }
  }
  return found;
}

} // namespace slangsim::analysis
