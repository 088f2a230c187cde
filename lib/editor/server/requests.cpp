#include "editor/server/requests.h"

#include "editor/analysis/outline.h"
#include "editor/analysis/rename.h"
#include "editor/analysis/signatures.h"
#include "editor/format/format.h"
#include "editor/server/diagnostics.h"
#include "editor/server/uri.h"
#include "support/failure.h"

namespace slangsim::server {
namespace {

using analysis::Category;

struct Request {
  Session &session;
  const Json &parameters;
  analysis::Program program;
  View view;

  uint32_t position() const { return view.positionOf(parameters.at("position")); }
  SourceRange range() const {
    return {view.positionOf(parameters.at("range").at("start")), view.positionOf(parameters.at("range").at("end"))};
  }
  std::optional<size_t> name() const { return program->nameAt(position()); }
  Json locationOf(const analysis::Place &place) const { return session.viewOf(place.file()).locationOf(place.range); }
};

/// The protocol's CompletionItemKind and SymbolKind.
struct Icons {
  int completion, symbol;
};

Icons iconsOf(Category category) {
  switch (category) {
  case Category::Argument: return {10, 7};
  case Category::Field: return {5, 8};
  case Category::Variable: return {6, 13};
  case Category::Constant: return {21, 14};
  case Category::Member: return {20, 22};
  case Category::Function:
  case Category::Builtin: return {3, 12};
  case Category::Object: return {22, 23};
  case Category::Enum: return {13, 10};
  case Category::Type: return {7, 5};
  case Category::Keyword:
  case Category::Block: break;
  }
  return {14, 3};
}

/// Markdown reads well enough as plain text, for an editor that lists only that.
Json markup(const Session &session, const char *formats, const std::string &text) {
  const bool isPlain = session.lists(formats, "plaintext") && !session.lists(formats, "markdown");
  return {{"kind", isPlain ? "plaintext" : "markdown"}, {"value", text}};
}

Json hover(const Request &request) {
  const std::optional<size_t> word = request.name();
  const auto [code, documentation] = word ? analysis::describeName(*request.program, *word) : analysis::Description();
  if (code.empty()) return nullptr;
  Json contents = markup(request.session, "/textDocument/hover/contentFormat", "");
  contents["value"] = (contents["kind"] == "markdown" ? "```slangsim\n" + code + "\n```" : code) +
                      (documentation.empty() ? "" : "\n\n" + documentation);
  return {{"contents", contents}, {"range", request.view.rangeOf(request.program->word(*word).range)}};
}

Json completion(const Request &request) {
  Json items = Json::array();
  for (const auto &[text, category, description] :
       analysis::completionsAt(*request.program, request.view.file, request.position())) {
    Json &item = items.emplace_back();
    item["label"] = text;
    item["kind"] = iconsOf(category).completion;
    item["sortText"] = static_cast<char>('a' + static_cast<int>(category)) + text;
    if (!description.code.empty()) item["detail"] = description.code.substr(0, description.code.find('\n'));
    if (!description.documentation.empty())
      item["documentation"] = markup(request.session, "/textDocument/completion/completionItem/documentationFormat",
                                     description.documentation);
  }
  return {{"isIncomplete", false}, {"items", std::move(items)}};
}

Json signatureHelp(const Request &request) {
  const std::optional<analysis::OpenCall> call =
      analysis::callBefore(*request.program, request.program->syntax().wordFrom(request.position()));
  if (!call || request.program->word(call->callee).range.begin < request.view.file.start) return nullptr;
  Json signatures = Json::array();
  for (const analysis::Signature &signature : call->signatures) {
    Json &entry = signatures.emplace_back(Json{
        {"label", signature.text}, {"parameters", Json::array()}, {"activeParameter", call->parameterIn(signature)}});
    if (!signature.documentation.empty())
      entry["documentation"] =
          markup(request.session, "/textDocument/signatureHelp/signatureInformation/documentationFormat",
                 signature.documentation);
    const bool takesOffsets =
        request.session.can("/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport");
    const auto column = [&](size_t offset) {
      return columnsOf(std::string_view(signature.text).substr(0, offset), request.session.encoding);
    };
    for (const analysis::Signature::Parameter &parameter : signature.parameters)
      entry["parameters"].push_back({{"label", takesOffsets ? Json{column(parameter.begin), column(parameter.end)}
                                                            : Json(signature.textOf(parameter))}});
  }
  return {{"signatures", signatures},
          {"activeSignature", call->likeliest},
          {"activeParameter", signatures[call->likeliest]["activeParameter"]}};
}

Json definition(const Request &request) {
  const analysis::Program &program = request.program;
  const uint32_t position = request.position();
  Json locations = Json::array();
  for (const Draft::Import &import : program->draft.imports)
    if (import.range.begin <= position && position < import.range.end)
      locations.push_back(request.locationOf({program, import.file->range(0, 0)}));
  if (const std::optional<size_t> word = request.name())
    for (const size_t declaration : program->names.declarationsOf(*word))
      locations.push_back(request.locationOf({program, program->word(declaration).range}));
  return locations;
}

Json references(const Request &request) {
  Json locations = Json::array();
  const std::optional<size_t> word = request.name();
  if (!word || !request.program->names.at(*word)) return locations;
  const bool wantsDeclarations = partOf(request.parameters, "/context/includeDeclaration") != false;
  for (const auto &[address, found] : analysis::findReferences(request.session.workspace, {request.program, *word}).all)
    if (wantsDeclarations || !found.program->names.declares(found.word))
      locations.push_back(request.locationOf(found.place()));
  return locations;
}

Json documentHighlight(const Request &request) {
  Json highlights = Json::array();
  const std::optional<size_t> word = request.name();
  if (!word || !request.program->names.at(*word)) return highlights;
  for (const size_t same : request.program->names.allOf(*word))
    if (const SourceRange range = request.program->word(same).range;
        &request.program->sources.fileOf(range) == &request.view.file)
      highlights.push_back({{"range", request.view.rangeOf(range)}});
  return highlights;
}

size_t nameToRename(const Request &request) {
  const std::optional<size_t> word = request.name();
  if (!word) throw Failure("there is no name here to rename");
  analysis::checkRenamable(*request.program, *word);
  return *word;
}

Json prepareRename(const Request &request) {
  return request.view.rangeOf(request.program->word(nameToRename(request)).range);
}

Json rename(const Request &request) {
  const std::string name = request.parameters.at("newName");
  Json changes = Json::object();
  for (const analysis::Place &place :
       analysis::planRename(request.session.workspace, {request.program, nameToRename(request)}, name)) {
    const View view = request.session.viewOf(place.file());
    changes[view.uri].push_back(view.editOf({place.range, name}));
  }
  return {{"changes", std::move(changes)}};
}

Json nestedSymbols(const View &view, const std::vector<analysis::OutlineEntry> &entries) {
  Json symbols = Json::array();
  for (const analysis::OutlineEntry &entry : entries)
    symbols.push_back({{"name", entry.name},
                       {"detail", entry.detail},
                       {"kind", iconsOf(entry.category).symbol},
                       {"range", view.rangeOf(entry.extent)},
                       {"selectionRange", view.rangeOf(entry.range)},
                       {"children", nestedSymbols(view, entry.parts)}});
  return symbols;
}

void addFlatSymbols(Json &symbols, const View &view, const std::vector<analysis::OutlineEntry> &entries,
                    std::string_view container) {
  for (const analysis::OutlineEntry &entry : entries) {
    symbols.push_back({{"name", entry.name},
                       {"kind", iconsOf(entry.category).symbol},
                       {"location", view.locationOf(entry.extent)},
                       {"containerName", container}});
    addFlatSymbols(symbols, view, entry.parts, entry.name);
  }
}

Json documentSymbol(const Request &request) {
  const std::vector<analysis::OutlineEntry> outline = analysis::outlineOf(*request.program, request.view.file);
  if (request.session.can("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"))
    return nestedSymbols(request.view, outline);
  Json symbols = Json::array();
  addFlatSymbols(symbols, request.view, outline, "");
  return symbols;
}

Json codeAction(const Request &request) {
  const Json &only = partOf(request.parameters, "/context/only");
  if (only.is_array() && std::find(only.begin(), only.end(), "quickfix") == only.end()) return Json::array();
  return fixesWithin(request.session, *request.program, request.view, request.range());
}

/// A file with a syntax error gets no edits; its diagnostics say why.
Json formatWithin(const Request &request, SourceRange range) {
  Diagnostics errors;
  const analysis::Analysis &program = *request.program;
  const bool isParsed = program.sources.files().size() == 1 && !program.syntaxErrors.hasErrors();
  const std::optional<std::string> formatted = isParsed ? format::formatSource(request.view.file, program.draft, errors)
                                                        : format::formatSource(request.view.file, errors);
  Json edits = Json::array();
  if (formatted)
    for (const Fix &fix : format::whiteSpaceEdits(request.view.file, *formatted))
      if (fix.range.end >= range.begin && fix.range.end <= range.end) edits.push_back(request.view.editOf(fix));
  return edits;
}

Json formatting(const Request &request) { return formatWithin(request, {0, UINT32_MAX}); }
Json rangeFormatting(const Request &request) { return formatWithin(request, request.range()); }

} // namespace

Json requestCapabilities() {
  return Json::parse(R"({
    "hoverProvider": true,
    "completionProvider": {"triggerCharacters": ["."]},
    "signatureHelpProvider": {"triggerCharacters": ["(", ","]},
    "definitionProvider": true,
    "referencesProvider": true,
    "documentHighlightProvider": true,
    "renameProvider": {"prepareProvider": true},
    "documentSymbolProvider": true,
    "codeActionProvider": {"codeActionKinds": ["quickfix"]},
    "documentFormattingProvider": true,
    "documentRangeFormattingProvider": true
  })");
}

std::optional<Json> answerRequest(Session &session, const std::string &method, const Json &parameters) {
  static const std::map<std::string, Json (*)(const Request &)> handlers = {
      {"textDocument/hover", hover},
      {"textDocument/completion", completion},
      {"textDocument/signatureHelp", signatureHelp},
      {"textDocument/definition", definition},
      {"textDocument/references", references},
      {"textDocument/documentHighlight", documentHighlight},
      {"textDocument/prepareRename", prepareRename},
      {"textDocument/rename", rename},
      {"textDocument/documentSymbol", documentSymbol},
      {"textDocument/codeAction", codeAction},
      {"textDocument/formatting", formatting},
      {"textDocument/rangeFormatting", rangeFormatting}};
  const auto handler = handlers.find(method);
  if (handler == handlers.end()) return std::nullopt;
  const std::string uri = parameters.at("textDocument").at("uri"), path = pathOfUri(uri);
  if (format::isOtherLanguage(path)) return Json();
  const analysis::Program program = session.workspace.programOf(path);
  View view = session.viewOf(*program->file(path));
  view.uri = uri;
  return handler->second({session, parameters, program, std::move(view)});
}

} // namespace slangsim::server
