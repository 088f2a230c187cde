// A file that is written bit by bit while a model runs.
#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace slangsim {

/// Every member throws Failure, naming the file and the cause, if it fails.
class StreamFile {
public:
  /// Creates the file, or empties it.
  explicit StreamFile(std::string path);

  const std::string &path() const { return path_; }
  void write(std::string_view bytes);
  /// Replaces bytes that were written earlier.
  void overwrite(uint64_t offset, std::string_view bytes);
  /// Puts bytes among those written earlier, and moves the rest along in constant memory.
  void insert(uint64_t offset, std::string_view bytes);
  void close();

private:
  void check(bool succeeded) const;
  void seek(uint64_t offset);

  std::string path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE *)> file_;
  uint64_t size_ = 0;
};

} // namespace slangsim
