#include "editor/server/server.h"

#include "editor/server/diagnostics.h"
#include "editor/server/requests.h"
#include "editor/server/uri.h"
#include "support/failure.h"

#include <utility>

namespace slangsim::server {
namespace {

enum ErrorCode {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  ServerFault = -32603,
  ServerNotInitialized = -32002,
  RequestFailed = -32803,
};

struct Refusal : std::runtime_error {
  Refusal(ErrorCode code, const std::string &message) : std::runtime_error(message), code(code) {}
  ErrorCode code;
};

/// For the exception that is being handled.
Json currentError() {
  const auto error = [](ErrorCode code, const std::exception &cause) {
    return Json{{"code", code}, {"message", cause.what()}};
  };
  try {
    throw;
  } catch (const Refusal &refusal) {
    return error(refusal.code, refusal);
  } catch (const Failure &failure) {
    return error(RequestFailed, failure);
  } catch (const BadParameters &fault) {
    return error(InvalidParams, fault);
  } catch (const Json::exception &fault) {
    return error(InvalidParams, fault);
  } catch (const std::exception &fault) {
    return error(ServerFault, fault);
  }
}

/// No message of the protocol nests deeply, and copying one that did could overflow the stack.
Json parseMessage(std::string_view text) {
  constexpr int mostDepth = 100;
  try {
    return Json::parse(text, [](int depth, Json::parse_event_t, const Json &) {
      if (depth > mostDepth) throw Refusal(ParseError, "the message nests too deeply");
      return true;
    });
  } catch (const Json::exception &fault) {
    throw Refusal(ParseError, fault.what());
  }
}

} // namespace

struct Server::State {
  enum class Stage { New, Serving, ShutDown };

  std::function<void(const std::string &)> write;
  Stage stage = Stage::New;
  bool exits = false;
  Session session;
  bool isBehind = false;
  /// By URI: the diagnostics that the editor has, and the documents that are owed theirs even if they are the same.
  std::map<std::string, Json> published;
  std::set<std::string> owed;

  void send(Json message) const {
    message["jsonrpc"] = "2.0";
    write(message.dump(-1, ' ', false, Json::error_handler_t::replace));
  }

  void log(const Json &error) const {
    send({{"method", "window/logMessage"}, {"params", {{"type", 1}, {"message", error.at("message")}}}});
  }

  void publish() {
    std::map<std::string, Json> now = allDiagnostics(session);
    for (const auto &[uri, old] : published)
      if (!old.empty() || owed.contains(uri)) now.try_emplace(uri, Json::array());
    for (const auto &[uri, diagnostics] : now) {
      if (!owed.contains(uri) && published[uri] == diagnostics) continue;
      Json parameters{{"uri", uri}, {"diagnostics", diagnostics}};
      const auto open = session.documents.find(uri);
      if (open != session.documents.end() && !open->second.version.is_null())
        parameters["version"] = open->second.version;
      send({{"method", "textDocument/publishDiagnostics"}, {"params", std::move(parameters)}});
    }
    published = std::move(now);
    owed.clear();
    session.workspace.forgetUnused();
  }

  void catchUp() {
    try {
      if (std::exchange(isBehind, false)) publish();
    } catch (const std::exception &) {
      log(currentError());
    }
  }

  void addFolder(const Json &uri) {
    if (uri.is_string()) session.workspace.folders.insert(pathOfUri(uri.get<std::string>()));
  }

  Json initialize(const Json &parameters) {
    session.capabilities = partOf(parameters, "/capabilities");
    addFolder(partOf(parameters, "/rootUri"));
    for (const Json &folder : partOf(parameters, "/workspaceFolders")) addFolder(partOf(folder, "/uri"));
    Json capabilities = requestCapabilities();
    // Whole texts cost little, and cannot fall out of step.
    capabilities["textDocumentSync"] = {{"openClose", true}, {"change", 1}, {"save", true}};
    capabilities["workspace"]["workspaceFolders"] = {{"supported", true}, {"changeNotifications", true}};
    capabilities["positionEncoding"] = "utf-16";
    for (const Json &offer : partOf(session.capabilities, "/general/positionEncodings")) {
      if (offer != "utf-8" && offer != "utf-16" && offer != "utf-32") continue;
      session.encoding = offer == "utf-8" ? Encoding::Utf8 : offer == "utf-16" ? Encoding::Utf16 : Encoding::Utf32;
      capabilities["positionEncoding"] = offer;
      break;
    }
    stage = Stage::Serving;
    return {{"capabilities", capabilities}, {"serverInfo", {{"name", "slang-lsp"}, {"version", SLANGSIM_VERSION}}}};
  }

  Json answer(const std::string &method, const Json &parameters) {
    if (stage == Stage::New && method == "initialize") return initialize(parameters);
    if (stage == Stage::New) throw Refusal(ServerNotInitialized, "'initialize' must come first");
    if (stage == Stage::ShutDown) throw Refusal(InvalidRequest, "the server has been shut down");
    if (method == "initialize") throw Refusal(InvalidRequest, "the server is initialized already");
    if (method == "shutdown") {
      stage = Stage::ShutDown;
      return nullptr;
    }
    std::optional<Json> result = answerRequest(session, method, parameters);
    if (!result) throw Refusal(MethodNotFound, "there is no method " + quote(method));
    return std::move(*result);
  }

  void notice(const std::string &method, const Json &parameters) {
    exits |= method == "exit";
    if (stage != Stage::Serving) return;
    const Json &document = partOf(parameters, "/textDocument");
    if (method == "textDocument/didOpen") {
      session.open(document);
    } else if (method == "textDocument/didChange") {
      session.change(document, parameters.at("contentChanges"));
    } else if (method == "textDocument/didClose") {
      session.close(document);
    } else if (method == "workspace/didChangeWorkspaceFolders") {
      for (const Json &folder : partOf(parameters, "/event/removed"))
        session.workspace.folders.erase(pathOfUri(folder.at("uri").get<std::string>()));
      for (const Json &folder : partOf(parameters, "/event/added")) addFolder(folder.at("uri"));
    } else if (method != "textDocument/didSave" && method != "workspace/didChangeWatchedFiles") {
      return;
    }
    if (method != "textDocument/didChange") session.workspace.noticeDiskChanged();
    if (const Json &uri = partOf(document, "/uri"); uri.is_string()) owed.insert(uri.get<std::string>());
    isBehind = true;
  }

  void receive(std::string_view text) {
    // Null if it cannot be told, and nothing for a notification.
    std::optional<Json> id = Json();
    try {
      const Json message = parseMessage(text);
      const Json &method = partOf(message, "/method"), &given = partOf(message, "/id");
      if (method.is_null() && (message.contains("result") || message.contains("error"))) return;
      if (given.is_number() || given.is_string()) id = given;
      if (!method.is_string() || (message.contains("id") && id->is_null()))
        throw Refusal(InvalidRequest, "a request has a method, and an id that is a number or a string");
      if (!message.contains("id")) id.reset();
      if (method != "textDocument/didChange" && method != "$/cancelRequest") catchUp();
      if (id)
        send({{"id", *id}, {"result", answer(method, partOf(message, "/params"))}});
      else
        notice(method, partOf(message, "/params"));
    } catch (const std::exception &) {
      id ? send({{"id", *id}, {"error", currentError()}}) : log(currentError());
    }
  }
};

Server::Server(std::function<void(const std::string &)> send) : state_(std::make_unique<State>()) {
  state_->write = std::move(send);
}
Server::~Server() = default;

void Server::receive(std::string_view message) { state_->receive(message); }
void Server::catchUp() { state_->catchUp(); }
bool Server::wantsToExit() const { return state_->exits; }
bool Server::wasShutDown() const { return state_->stage == State::Stage::ShutDown; }

} // namespace slangsim::server
