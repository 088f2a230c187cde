#include "editor/server/diagnostics.h"

#include "support/failure.h"

#include <span>

namespace slangsim::server {
namespace {

Json plainDiagnostic(const View &view, SourceRange range, Severity severity, const std::string &message) {
  return {{"range", view.rangeOf(range)},
          {"severity", severity == Severity::Error ? 1 : 2},
          {"source", "slang"},
          {"message", message}};
}

/// One that has no place is put at the start of the program.
SourceRange placeOf(const analysis::Analysis &program, const Diagnostic &diagnostic) {
  return diagnostic.range.valid() ? diagnostic.range : program.sources.files().front().range(0, 0);
}

bool isIn(const analysis::Analysis &program, const Diagnostic &diagnostic, const SourceFile &file) {
  return diagnostic.severity != Severity::Note && &program.sources.fileOf(placeOf(program, diagnostic)) == &file;
}

/// With the notes that follow it.
Json diagnosticOf(const Session &session, const analysis::Analysis &program, const View &view,
                  const Diagnostic &diagnostic) {
  Json result = plainDiagnostic(view, placeOf(program, diagnostic), diagnostic.severity, diagnostic.message);
  for (const Diagnostic &note : std::span(&diagnostic + 1, &program.diagnostics().all().back() + 1)) {
    if (note.severity != Severity::Note) break;
    const SourceRange range = placeOf(program, note);
    const Json location = session.viewOf(program.sources.fileOf(range)).locationOf(range);
    result["relatedInformation"].push_back({{"location", location}, {"message", note.message}});
    if (!session.can("/textDocument/publishDiagnostics/relatedInformation"))
      result["message"].get_ref<std::string &>() +=
          "\nline " + std::to_string(program.sources.place(range).line) + ": " + note.message;
  }
  return result;
}

/// The import in `importer` by which a file came into the program; null if it came another way.
const Draft::Import *importOf(const analysis::Analysis &program, const SourceFile *file, const SourceFile &importer) {
  while (file != &program.sources.files().front()) {
    const auto first = std::ranges::find(program.draft.imports, file, &Draft::Import::file);
    if (first == program.draft.imports.end()) break;
    file = &program.sources.fileOf(first->range);
    if (file == &importer) return &*first;
  }
  return nullptr;
}

Json diagnosticsIn(const Session &session, const analysis::Analysis &program, const View &view) {
  Json all = Json::array();
  std::set<const Draft::Import *> faulty;
  for (const Diagnostic &diagnostic : program.diagnostics().all()) {
    if (isIn(program, diagnostic, view.file)) all.push_back(diagnosticOf(session, program, view, diagnostic));
    if (diagnostic.severity != Severity::Error) continue;
    // Or else a model that cannot run would look sound.
    const SourceRange range = placeOf(program, diagnostic);
    const Draft::Import *import = importOf(program, &program.sources.fileOf(range), view.file);
    if (!import || !faulty.insert(import).second) continue;
    all.push_back(plainDiagnostic(view, import->range, Severity::Error,
                                  "in " + program.lineOf(range) + ": " + diagnostic.message));
  }
  return all;
}

std::string titleOf(const analysis::Analysis &program, const Fix &fix) {
  constexpr size_t longest = 60;
  const bool deletes = fix.replacement.empty();
  const std::string_view text = deletes ? program.sources.text(fix.range) : fix.replacement;
  const std::string_view shown = text.substr(0, std::min(text.find('\n'), longest));
  return (deletes                            ? "Delete "
          : fix.range.begin == fix.range.end ? "Insert "
                                             : "Write ") +
         quote(shown) + (shown == text ? "" : "...");
}

} // namespace

std::map<std::string, Json> allDiagnostics(Session &session) {
  std::map<std::string, Json> all;
  for (const auto &[uri, document] : session.documents) {
    try {
      const analysis::Program program = session.workspace.programOf(document.path);
      all[uri] = diagnosticsIn(session, *program, {*program->file(document.path), uri, session.encoding, &document});
      for (const SourceFile &file : program->sources.files()) {
        const View view = session.viewOf(file);
        if (view.document || all.contains(view.uri)) continue;
        if (Json found = diagnosticsIn(session, *program, view); !found.empty()) all[view.uri] = std::move(found);
      }
    } catch (const Failure &failure) {
      const SourceFile nothing{.start = 1, .lineStarts = {0}};
      all[uri] = Json::array(
          {plainDiagnostic({nothing, uri, session.encoding}, nothing.range(0, 0), Severity::Error, failure.what())});
    }
  }
  return all;
}

Json fixesWithin(const Session &session, const analysis::Analysis &program, const View &view, SourceRange range) {
  const auto lineAt = [&](uint32_t position) { return program.sources.place({position, position}).line; };
  Json actions = Json::array();
  for (const Diagnostic &diagnostic : program.diagnostics().all()) {
    if (diagnostic.fixes.empty() || !isIn(program, diagnostic, view.file)) continue;
    if (lineAt(diagnostic.range.end) < lineAt(range.begin) || lineAt(diagnostic.range.begin) > lineAt(range.end))
      continue;
    for (const Fix &fix : diagnostic.fixes)
      actions.push_back({{"title", titleOf(program, fix)},
                         {"kind", "quickfix"},
                         {"isPreferred", diagnostic.fixes.size() == 1},
                         {"diagnostics", Json::array({diagnosticOf(session, program, view, diagnostic)})},
                         {"edit", {{"changes", {{view.uri, Json::array({view.editOf(fix)})}}}}}});
  }
  return actions;
}

} // namespace slangsim::server
