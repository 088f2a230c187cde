// The Language Server Protocol: messages in, and messages out.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace slangsim::server {

/// It needs a large stack, as the compiler does.
class Server {
public:
  explicit Server(std::function<void(const std::string &message)> send);
  ~Server();

  /// Whatever it is given, it answers as the protocol says, and goes on.
  void receive(std::string_view message);
  /// Sends the diagnostics that changes have outdated. Any other message does so too, so a burst of typing is checked
  /// once.
  void catchUp();

  bool wantsToExit() const;
  bool wasShutDown() const;

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace slangsim::server
