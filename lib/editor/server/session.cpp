#include "editor/server/session.h"

#include "editor/format/format.h"
#include "editor/server/uri.h"

#include <filesystem>

namespace slangsim::server {
namespace {

std::pair<size_t, size_t> lineAndColumn(const Json &position) {
  const Json &line = position.at("line"), &column = position.at("character");
  if (!line.is_number_unsigned() || !column.is_number_unsigned())
    throw BadParameters("a line and a character are whole numbers, from 0");
  return {line, column};
}

size_t offsetAt(std::string_view text, const Json &position, Encoding encoding) {
  const auto [line, column] = lineAndColumn(position);
  return offsetOf(text, line, column, encoding);
}

/// The compiler drops a byte-order mark, which an editor that sends one counts.
size_t columnsOfMark(const View &view) {
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  return view.document && view.document->text.starts_with(mark) ? columnsOf(mark, view.encoding) : 0;
}

Json versionOf(const Json &textDocument) {
  const Json &version = partOf(textDocument, "/version");
  return version.is_number_integer() ? version : Json();
}

} // namespace

const Json &partOf(const Json &value, const char *path) {
  static const Json absent;
  const Json::json_pointer pointer(path);
  return value.contains(pointer) ? value.at(pointer) : absent;
}

uint32_t View::positionOf(const Json &position) const {
  auto [line, column] = lineAndColumn(position);
  if (line == 0) column -= std::min(column, columnsOfMark(*this));
  const size_t start = line < file.lineStarts.size() ? file.lineStarts[line] : file.text.size();
  return file.start + start + offsetOf(std::string_view(file.text).substr(start), 0, column, encoding);
}

Json View::rangeOf(SourceRange range) const {
  const auto position = [&](uint32_t at) {
    const size_t offset = std::min<size_t>(at - file.start, file.text.size());
    const size_t line = std::ranges::upper_bound(file.lineStarts, offset) - file.lineStarts.begin() - 1;
    const std::string_view before = std::string_view(file.text).substr(0, offset).substr(file.lineStarts[line]);
    const size_t column = file.continuationBytes.empty() ? before.size() : columnsOf(before, encoding);
    return Json{{"line", line}, {"character", column + (line == 0 ? columnsOfMark(*this) : 0)}};
  };
  return {{"start", position(range.begin)}, {"end", position(std::max(range.begin, range.end))}};
}

Json View::editOf(const Fix &fix) const {
  const size_t end = document ? document->text.find_first_of("\r\n") : std::string::npos;
  const std::string_view lineEnd = end == std::string::npos || document->text[end] == '\n' ? "\n"
                                   : document->text[end + 1] == '\n'                       ? "\r\n"
                                                                                           : "\r";
  std::string text;
  for (const char &byte : fix.replacement) text += byte == '\n' ? lineEnd : std::string_view(&byte, 1);
  return {{"range", rangeOf(fix.range)}, {"newText", text}};
}

bool Session::lists(const char *capability, const char *item) const {
  const Json &list = partOf(capabilities, capability);
  return std::find(list.begin(), list.end(), item) != list.end();
}

void Session::open(const Json &textDocument) {
  const std::string uri = textDocument.at("uri");
  const Document document{pathOfUri(uri), textDocument.at("text"), versionOf(textDocument)};
  if (format::isOtherLanguage(document.path)) return;
  documents[uri] = document;
  workspace.setBuffer(document.path, document.text);
}

void Session::change(const Json &textDocument, const Json &changes) {
  const auto found = documents.find(textDocument.at("uri"));
  if (found == documents.end()) return;
  std::string text = found->second.text;
  for (const Json &change : changes) {
    const Json &range = partOf(change, "/range");
    const size_t begin = range.is_null() ? 0 : offsetAt(text, range.at("start"), encoding);
    const size_t end = range.is_null() ? text.size() : offsetAt(text, range.at("end"), encoding);
    if (end < begin) throw BadParameters("a range ends before it starts");
    text.replace(begin, end - begin, change.at("text").get_ref<const std::string &>());
  }
  found->second = {found->second.path, text, versionOf(textDocument)};
  workspace.setBuffer(found->second.path, std::move(text));
}

void Session::close(const Json &textDocument) {
  const auto closed = documents.extract(textDocument.at("uri"));
  if (!closed) return;
  workspace.closeBuffer(closed.mapped().path);
  // The file may be open under another name too.
  for (const auto &[uri, document] : documents)
    if (workspace.identity(document.path) == workspace.identity(closed.mapped().path))
      workspace.setBuffer(document.path, document.text);
}

View Session::viewOf(const SourceFile &file) const {
  for (const auto &[uri, document] : documents)
    if (document.path == file.path) return {file, uri, encoding, &document};
  const std::string identity = workspace.identity(file.path);
  for (const auto &[uri, document] : documents)
    if (workspace.identity(document.path) == identity) return {file, uri, encoding, &document};
  // The editor knows its folders by the links that it came through.
  const std::string plain = std::filesystem::path(file.path).lexically_normal();
  return {file, uriOfPath(workspace.identity(plain) == identity ? plain : identity), encoding, nullptr};
}

} // namespace slangsim::server
