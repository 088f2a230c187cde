// What the server knows of its editor, and the files' places in the editor's terms.
#pragma once

#include "editor/analysis/workspace.h"
#include "editor/server/columns.h"

#include <nlohmann/json.hpp>

namespace slangsim::server {

using Json = nlohmann::json;

/// The parameters of a message are not as the protocol has them.
struct BadParameters : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Null where `value` has no such part. The path is as in "/textDocument/uri".
const Json &partOf(const Json &value, const char *path);

struct Document {
  std::string path, text;
  Json version;
};

/// One file of a program.
struct View {
  const SourceFile &file;
  std::string uri;
  Encoding encoding;
  /// Null unless it is open.
  const Document *document;

  uint32_t positionOf(const Json &position) const;
  Json rangeOf(SourceRange range) const;
  Json locationOf(SourceRange range) const { return {{"uri", uri}, {"range", rangeOf(range)}}; }
  Json editOf(const Fix &fix) const;
};

struct Session {
  /// What the editor can do, as it said in `initialize`.
  Json capabilities;
  Encoding encoding = Encoding::Utf16;
  /// By URI.
  std::map<std::string, Document> documents;
  analysis::Workspace workspace;

  bool can(const char *capability) const { return partOf(capabilities, capability) == true; }
  /// Whether the list at this path of the capabilities has the item.
  bool lists(const char *capability, const char *item) const;

  void open(const Json &textDocument);
  void change(const Json &textDocument, const Json &changes);
  void close(const Json &textDocument);

  /// Under the URI that it is open by, if it is.
  View viewOf(const SourceFile &file) const;
};

} // namespace slangsim::server
