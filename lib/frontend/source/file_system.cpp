#include "frontend/source/file_system.h"

#include "frontend/source/source_limits.h"
#include "support/overlay.h"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>

namespace slangsim {

namespace {

class DiskFiles : public FileSystem {
public:
  std::optional<std::string> read(const std::string &path, std::string &error) const override {
    const std::unique_ptr<std::FILE, int (*)(std::FILE *)> opened(
        path == "-" ? nullptr : std::fopen(overlaid(path).c_str(), "rb"), std::fclose);
    std::FILE *stream = path == "-" ? stdin : opened.get();
    std::string bytes;
    char chunk[1 << 14];
    // The limit stops an endless stream too.
    while (stream && !std::feof(stream) && !std::ferror(stream) && bytes.size() <= limits::fileBytes)
      bytes.append(chunk, std::fread(chunk, 1, sizeof chunk, stream));
    if (stream && !std::ferror(stream)) return bytes;
    error = std::generic_category().message(errno);
    return std::nullopt;
  }

  std::string identity(const std::string &path) const override {
    std::error_code error;
    const std::filesystem::path canonical = std::filesystem::canonical(path, error);
    return error ? path : canonical.string();
  }
};

} // namespace

const FileSystem &diskFiles() {
  static const DiskFiles files;
  return files;
}

std::optional<std::string> MemoryFiles::read(const std::string &path, std::string &error) const {
  if (const auto found = texts_.find(identity(path)); found != texts_.end()) return found->second;
  if (behind_) return behind_->read(path, error);
  error = std::generic_category().message(ENOENT);
  return std::nullopt;
}

std::string MemoryFiles::identity(const std::string &path) const {
  return std::filesystem::path(behind_ ? behind_->identity(path) : path).lexically_normal().string();
}

} // namespace slangsim
