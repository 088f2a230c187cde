#include "support/files.h"

#include "support/failure.h"
#include "support/letter_case.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace slangsim {

std::string readFile(const std::string &path) {
  int descriptor = path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  int error = descriptor < 0 ? errno : 0;
  std::string bytes;
  char block[65536];
  while (error == 0) {
    ssize_t size = read(descriptor, block, sizeof block);
    if (size == 0) break;
    if (size > 0) bytes.append(block, size);
    if (size < 0 && errno != EINTR) error = errno;
  }
  if (descriptor >= 0 && path != "-") close(descriptor);
  if (error) throw Failure("cannot read " + quote(path) + ": " + std::strerror(error));
  return bytes;
}

bool hasExtension(std::string_view path, std::initializer_list<std::string_view> extensions) {
  const std::string lower = lowerCase(path);
  return std::ranges::any_of(extensions, [&](std::string_view extension) { return lower.ends_with(extension); });
}

void failToWrite(const std::string &path, int error, ExitStatus status) {
  throw Failure("cannot write " + quote(path) + ": " + std::strerror(error), status);
}

} // namespace slangsim
