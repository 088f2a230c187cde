// The part of files.h that rests on links, permissions and syncing, and that a port replaces.
#include "support/files.h"

#include "support/console.h"
#include "support/failure.h"

#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>
#include <tuple>
#include <unistd.h>

namespace slangsim {

namespace fs = std::filesystem;

namespace {

/// Where the path leads, also through a link to a file that does not exist yet.
fs::path destination(const std::string &path) {
  constexpr int mostLinks = 40;
  std::error_code error;
  fs::path target = fs::absolute(path, error);
  for (int links = 0; links < mostLinks && fs::is_symlink(target, error); ++links)
    target = target.parent_path() / fs::read_symlink(target, error);
  fs::path tidy = fs::weakly_canonical(target, error);
  return error || !fs::exists(target.parent_path(), error) ? target : tidy;
}

/// A rename survives a crash only once its folder is synced. Gives 0 or the errno.
int syncFolder(const fs::path &folder) {
  // A folder may be writable and not readable, and some file systems cannot sync one.
  int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return 0;
  int error = fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
  close(descriptor);
  return error;
}

/// A new file beside `target`, removed again unless it is renamed.
class Draft {
public:
  explicit Draft(const fs::path &target) {
    // Machines that share a folder may share a process number too.
    for (int attempt = 0; descriptor < 0; ++attempt) {
      path_ = target.parent_path() / (".slangsim-" + std::to_string(getpid()) + "-" + std::to_string(attempt));
      descriptor = open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      if (descriptor < 0 && errno != EEXIST) return;
    }
  }
  Draft(const Draft &) = delete;
  Draft &operator=(const Draft &) = delete;
  ~Draft() {
    if (descriptor < 0) return;
    close(descriptor);
    if (!renamed_) unlink(path_.c_str());
  }

  /// Gives 0 or the errno.
  int become(const fs::path &target, std::string_view content) {
    struct stat old{};
    if (stat(target.c_str(), &old) == 0) {
      // Only root can keep another's file theirs; anyone else can at most keep its group.
      if (fchown(descriptor, old.st_uid, old.st_gid) != 0) std::ignore = fchown(descriptor, -1, old.st_gid);
      fchmod(descriptor, old.st_mode & ACCESSPERMS);
    }
    if (int error = writeAll(descriptor, content)) return error;
    renamed_ = fsync(descriptor) == 0 && rename(path_.c_str(), target.c_str()) == 0;
    return renamed_ ? syncFolder(target.parent_path()) : errno;
  }

  /// Negative, with errno set, if the file could not be made.
  int descriptor = -1;

private:
  fs::path path_;
  bool renamed_ = false;
};

int writeStream(const std::string &path, std::string_view content) {
  int descriptor = open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  if (descriptor < 0) return errno;
  int error = writeAll(descriptor, content);
  close(descriptor);
  return error == EPIPE ? 0 : error;
}

} // namespace

bool isStream(const std::string &path) {
  std::error_code error;
  return path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/") ||
         path.starts_with("/proc/self/fd/") || fs::is_other(path, error);
}

bool sameFile(const std::string &first, const std::string &second) {
  std::error_code error;
  return fs::equivalent(first, second, error) || destination(first) == destination(second);
}

void makeFolder(const std::string &path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw Failure("cannot make the folder " + quote(path) + ": " + error.message());
}

void checkWritable(const std::string &path) {
  std::error_code error;
  if (path.ends_with('/') || fs::is_directory(path, error)) failToWrite(path, EISDIR, ExitUsage);
  if (access(path.c_str(), W_OK) != 0 && errno != ENOENT) failToWrite(path, errno, ExitUsage);
  if (isStream(path)) return;
  Draft draft(destination(path));
  if (draft.descriptor < 0) failToWrite(path, errno, ExitUsage);
}

void replaceFile(const std::string &path, std::string_view content) {
  int error = 0;
  if (isStream(path)) {
    error = writeStream(path, content);
  } else {
    fs::path target = destination(path);
    Draft draft(target);
    error = draft.descriptor < 0 ? errno : draft.become(target, content);
  }
  if (error) failToWrite(path, error, ExitRunTimeError);
}

} // namespace slangsim
