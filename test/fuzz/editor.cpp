// The input is a model with `$` at the cursor, and each of its lines that starts with `{` is also sent as a message.
// The server has no fault of its own to report, and formatting is stable.
#include "editor/format/format.h"
#include "editor/server/server.h"
#include "support/json_string.h"

#include <algorithm>
#include <cstdlib>
#include <sstream>

using namespace slangsim;

static std::optional<std::string> formatted(const std::string &text) {
  SourceManager sources;
  Diagnostics diagnostics;
  std::optional<std::string> result = format::formatSource(sources.add("model.sl", text), diagnostics);
  if (std::ranges::count(diagnostics.all(), Diag::InternalError, &Diagnostic::id)) std::abort();
  return result;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  std::string text(reinterpret_cast<const char *>(data), size);
  const size_t cursor = std::min(text.find('$'), size);
  const std::string before = text.substr(0, cursor);
  text.erase(cursor, 1);
  if (const std::optional<std::string> once = formatted(text); once && formatted(*once) != once) std::abort();

  server::Server server([](const std::string &message) {
    if (message.find(R"("code":-32603)") != std::string::npos ||
        message.find(R"("message":"internal error)") != std::string::npos)
      std::abort();
  });
  const auto send = [&](const std::string &head, const std::string &parameters) {
    server.receive("{" + head + R"(,"params":{"textDocument":{"uri":"untitled:1")" + parameters + "}}");
  };
  send(R"("id":1,"method":"initialize")", "}");
  send(R"("method":"textDocument/didOpen")", R"(,"text":)" + jsonString(text) + "}");
  const std::string position = R"({"line":)" + std::to_string(std::ranges::count(before, '\n')) + R"(,"character":)" +
                               std::to_string(cursor - (before.rfind('\n') + 1)) + "}";
  const std::string place =
      R"(},"newName":"x","position":)" + position + R"(,"range":{"start":)" + position + R"(,"end":)" + position + "}";
  for (const char *method : {"hover", "completion", "signatureHelp", "definition", "references", "rename",
                             "documentSymbol", "codeAction", "formatting"})
    send(std::string(R"("id":2,"method":"textDocument/)") + method + '"', place);
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);)
    if (line.starts_with('{')) server.receive(line);
  server.catchUp();
  return 0;
}
