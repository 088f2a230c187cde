#include "editor/format/format.h"

#include "editor/format/layout.h"
#include "support/files.h"

#include <algorithm>
#include <cctype>

namespace slangsim::format {
namespace {

bool isSpace(unsigned char byte) { return std::isspace(byte); }

std::string withoutSpace(std::string text) {
  std::erase_if(text, isSpace);
  return text;
}

bool meansTheSame(const SourceFile &file, const Draft &draft, const std::string &formatted) {
  SourceManager sources;
  Diagnostics diagnostics;
  const Draft again = parseDraft(sources.add(file.path, formatted), sources, diagnostics, Imports::Ignore);
  const auto role = [](const ast::Word &word) { return std::pair(word.text, word.phrase->rule); };
  const auto description = &ast::Constant::description;
  return !diagnostics.hasErrors() && withoutSpace(file.text) == withoutSpace(formatted) &&
         std::ranges::equal(draft.syntax.words, again.syntax.words, {}, role, role) &&
         std::ranges::equal(draft.program.constants, again.program.constants, {}, description, description);
}

} // namespace

std::optional<std::string> formatSource(const SourceFile &file, Diagnostics &diagnostics) {
  SourceManager noImports;
  const Draft draft = parseDraft(file, noImports, diagnostics, Imports::Ignore);
  return diagnostics.hasErrors() ? std::nullopt : formatSource(file, draft, diagnostics);
}

std::optional<std::string> formatSource(const SourceFile &file, const Draft &draft, Diagnostics &diagnostics) {
  std::string formatted = layOut(draft.syntax, file);
  // The result replaces the only copy of someone's work, so it is checked in every build.
  if (formatted == file.text || meansTheSame(file, draft, formatted)) return formatted;
  diagnostics.report(Diag::InternalError, file.range(0, 0), {"formatting would change its meaning"});
  return std::nullopt;
}

std::vector<Fix> whiteSpaceEdits(const SourceFile &file, std::string_view formatted) {
  const auto takeSpace = [](std::string_view &text) {
    const std::string_view space(text.begin(), std::ranges::find_if_not(text, isSpace));
    text.remove_prefix(std::min(space.size() + 1, text.size()));
    return space;
  };
  std::vector<Fix> edits;
  for (std::string_view rest = file.text; !rest.empty() || !formatted.empty();) {
    const size_t offset = file.text.size() - rest.size();
    const std::string_view old = takeSpace(rest), wanted = takeSpace(formatted);
    if (old != wanted) edits.push_back({file.range(offset, offset + old.size()), std::string(wanted)});
  }
  return edits;
}

bool isOtherLanguage(std::string_view path) { return hasExtension(path, {".cal", ".tbsl", ".fumurt"}); }

} // namespace slangsim::format
