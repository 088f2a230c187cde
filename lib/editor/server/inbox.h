// Cuts a stream into the protocol's messages, each of which has a header with its length.
#pragma once

#include <optional>
#include <string>

namespace slangsim::server {

class Inbox {
public:
  explicit Inbox(int descriptor) : descriptor_(descriptor) {}

  /// Waits for the next message's content; nothing at the end of the stream. A header with no usable length gives an
  /// empty one, and the next is looked for in whatever follows.
  std::optional<std::string> next();
  /// Whether more has come already.
  bool hasMore() const;

private:
  /// False at the end of the stream.
  bool fill();
  std::optional<std::string> nextLine();

  int descriptor_;
  std::string buffer_;
};

} // namespace slangsim::server
