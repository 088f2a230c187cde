#include "editor/server/inbox.h"

#include "frontend/source/source_limits.h"
#include "support/letter_case.h"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <poll.h>
#include <unistd.h>

namespace slangsim::server {

/// JSON can take six bytes for one of a file's.
static constexpr size_t mostContentBytes = 8 * limits::fileBytes;
static constexpr size_t mostLineBytes = 1024;

bool Inbox::fill() {
  char block[1 << 16];
  for (pollfd input{descriptor_, POLLIN, 0};; poll(&input, 1, -1)) {
    const ssize_t size = read(descriptor_, block, sizeof block);
    if (size > 0) buffer_.append(block, size);
    if (size >= 0 || (errno != EINTR && errno != EAGAIN)) return size > 0;
  }
}

bool Inbox::hasMore() const {
  pollfd input{descriptor_, POLLIN, 0};
  return buffer_.find_first_not_of("\r\n") != std::string::npos || poll(&input, 1, 0) > 0;
}

/// Of a long one, only the end.
std::optional<std::string> Inbox::nextLine() {
  size_t end = 0;
  while ((end = buffer_.find('\n')) == std::string::npos) {
    buffer_.erase(0, buffer_.size() - std::min(buffer_.size(), mostLineBytes));
    if (!fill()) return std::nullopt;
  }
  std::string line = buffer_.substr(0, end);
  buffer_.erase(0, end + 1);
  line.erase(line.find_last_not_of("\r \t") + 1);
  return line;
}

std::optional<std::string> Inbox::next() {
  constexpr std::string_view field = "content-length:";
  size_t length = 0;
  for (bool begun = false;;) {
    const std::optional<std::string> line = nextLine();
    if (!line) return std::nullopt;
    if (line->empty() && begun) break;
    begun |= !line->empty();
    // What is left of a faulty message runs into the next one's header.
    const size_t at = lowerCase(*line).rfind(field);
    if (at == std::string::npos) continue;
    const char *end = line->data() + line->size();
    const char *digits = std::find_if(line->data() + at + field.size(), end, [](char byte) { return byte != ' '; });
    length = 0;
    if (std::from_chars(digits, end, length).ptr != end || length > mostContentBytes) length = 0;
  }
  while (buffer_.size() < length)
    if (!fill()) return std::nullopt;
  std::string content = buffer_.substr(0, length);
  buffer_.erase(0, length);
  return content;
}

} // namespace slangsim::server
