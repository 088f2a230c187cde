// Threads and files as WASI has them: one thread, and files with no permissions.
#include "support/console.h"
#include "support/files.h"
#include "support/overlay.h"
#include "support/thread.h"

#include <cerrno>
#include <cstdio>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace slangsim {

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is that of the real thread.
DeepThread::DeepThread(std::function<void()> body, size_t, std::function<void()>) : body_(std::move(body)) {}
DeepThread::~DeepThread() = default;
void DeepThread::join() { body_(); }

std::string overlaid(const std::string &path) { return path; }

bool isStream(const std::string &path) {
  struct stat status{};
  return stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

bool sameFile(const std::string &first, const std::string &second) {
  struct stat one{}, other{};
  return first == second || (stat(first.c_str(), &one) == 0 && stat(second.c_str(), &other) == 0 &&
                             one.st_dev == other.st_dev && one.st_ino == other.st_ino);
}

namespace {

/// Gives 0 or the errno.
int writeFile(const std::string &path, std::string_view content) {
  const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0666);
  if (descriptor < 0) return errno;
  const int error = writeAll(descriptor, content);
  close(descriptor);
  return error;
}

std::string draftOf(const std::string &path) { return path + ".slangsim-draft"; }

} // namespace

void checkWritable(const std::string &path) {
  if (isStream(path)) return;
  if (struct stat status{}; stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode))
    failToWrite(path, EISDIR, ExitUsage);
  if (const int error = writeFile(draftOf(path), "")) failToWrite(path, error, ExitUsage);
  unlink(draftOf(path).c_str());
}

void replaceFile(const std::string &path, std::string_view content) {
  const std::string draft = isStream(path) ? path : draftOf(path);
  int error = writeFile(draft, content);
  if (draft != path && !error && std::rename(draft.c_str(), path.c_str()) != 0) error = errno;
  if (!error) return;
  if (draft != path) unlink(draft.c_str());
  failToWrite(path, error, ExitRunTimeError);
}

} // namespace slangsim
