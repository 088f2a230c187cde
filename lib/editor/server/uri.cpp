#include "editor/server/uri.h"

#include <cctype>
#include <charconv>
#include <cstdio>

namespace slangsim::server {

static std::string escaped(std::string_view text, std::string_view kept) {
  std::string result;
  for (const char byte : text) {
    char code[4];
    std::snprintf(code, sizeof code, "%%%02X", static_cast<unsigned char>(byte));
    const bool isKept = std::isalnum(static_cast<unsigned char>(byte)) || kept.find(byte) != std::string_view::npos;
    result += isKept ? std::string_view(&byte, 1) : code;
  }
  return result;
}

std::string pathOfUri(std::string_view uri) {
  if (!uri.starts_with("file:/")) return "/dev/null/" + escaped(uri, ".");
  uri.remove_prefix(uri.starts_with("file://localhost/") ? 16 : uri.starts_with("file:///") ? 7 : 5);
  std::string path;
  for (; !uri.empty(); uri.remove_prefix(1)) {
    unsigned char byte = 0;
    const bool isCode =
        uri[0] == '%' && uri.size() > 2 && std::from_chars(&uri[1], &uri[2] + 1, byte, 16).ptr == &uri[2] + 1;
    path += isCode ? static_cast<char>(byte) : uri[0];
    if (isCode) uri.remove_prefix(2);
  }
  return path;
}

std::string uriOfPath(std::string_view path) { return "file://" + escaped(path, "/-._~"); }

} // namespace slangsim::server
