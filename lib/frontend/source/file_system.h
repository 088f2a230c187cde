// Where a compilation finds its source files.
#pragma once

#include <map>
#include <optional>
#include <string>

namespace slangsim {

class FileSystem {
public:
  virtual ~FileSystem() = default;

  /// The bytes as saved; it may stop soon after the limit on a file's size. On failure gives nothing, and the cause,
  /// which does not repeat the path, in `error`.
  virtual std::optional<std::string> read(const std::string &path, std::string &error) const = 0;
  /// The same for every way to spell one file's path.
  virtual std::string identity(const std::string &path) const = 0;
};

/// The machine's own files. "-" is standard input.
const FileSystem &diskFiles();

/// Texts in memory, which hide those of any other file system `behind` them.
class MemoryFiles : public FileSystem {
public:
  explicit MemoryFiles(const FileSystem *behind = nullptr) : behind_(behind) {}

  void set(const std::string &path, std::string text) { texts_[identity(path)] = std::move(text); }
  std::optional<std::string> read(const std::string &path, std::string &error) const override;
  std::string identity(const std::string &path) const override;

private:
  const FileSystem *behind_;
  std::map<std::string, std::string> texts_;
};

} // namespace slangsim
