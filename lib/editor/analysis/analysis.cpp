#include "editor/analysis/analysis.h"

#include "compiler/effects/effects.h"
#include "compiler/sema/check.h"
#include "frontend/source/internal_error.h"
#include "support/failure.h"

#include <algorithm>
#include <filesystem>

namespace slangsim::analysis {

std::optional<std::string> Analysis::Reads::read(const std::string &path, std::string &error) const {
  return bytes_[path] = files_.read(path, error);
}

bool Analysis::Reads::areCurrent() const {
  std::string error;
  return std::ranges::all_of(bytes_,
                             [&](const auto &entry) { return files_.read(entry.first, error) == entry.second; });
}

Analysis::Analysis(const FileSystem &files, const std::string &path) : reads_(files) {
  std::string cause;
  const SourceFile *file = sources.load(path, cause);
  if (!file) throw Failure("cannot read " + quote(path) + ": " + cause);
  try {
    const WorkingOn place(file->range(0, 0));
    draft = parseDraft(*file, sources, syntaxErrors, Imports::Follow);
    program = checkProgram(draft.program, sources, findings, &index);
    if (!syntaxErrors.hasErrors()) analyseEffects(*program, findings, false);
  } catch (const InternalError &error) {
    (syntaxErrors.hasErrors() ? syntaxErrors : findings).report(Diag::InternalError, error.range, {error.what()});
  }
  names = Names(draft.syntax, index);
}

const SourceFile *Analysis::file(const std::string &path) const {
  const std::string identity = reads_.identity(path);
  for (const SourceFile &file : sources.files())
    if (file.path == path || reads_.identity(file.path) == identity) return &file;
  return nullptr;
}

std::string Analysis::lineOf(SourceRange range) const {
  const SourcePlace place = sources.place(range);
  return std::filesystem::path(place.path).filename().string() + ":" + std::to_string(place.line);
}

std::string_view Analysis::textOf(size_t word) const {
  return word < syntax().words.size() ? syntax().words[word].text : "";
}

std::optional<size_t> Analysis::nameAt(uint32_t position) const {
  const size_t next = syntax().wordFrom(position);
  if (next < syntax().words.size() && word(next).range.begin == position && word(next).isName()) return next;
  if (next > 0 && word(next - 1).range.end >= position && word(next - 1).isName()) return next - 1;
  return std::nullopt;
}

const hir::Type *Analysis::typeEndingAt(size_t last) const {
  std::pair<uint32_t, const hir::Type *> shortest;
  for (const auto &[expression, type] : index.types)
    if (expression->range.end == word(last).range.end && expression->range.begin < expression->range.end)
      shortest = std::max(shortest, {expression->range.begin, type});
  return shortest.second && !shortest.second->isError() ? shortest.second : nullptr;
}

const ast::Phrase *scopeOf(const ast::Word &declaration) {
  return declaration.phrase->within(
      {"block", "forStatement", "selectCase", "tryStatement", "lambda", "function", "mainBlock"});
}

} // namespace slangsim::analysis
