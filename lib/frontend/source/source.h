// Source files and positions in them.
#pragma once

#include "frontend/source/file_system.h"
#include "support/snippet.h"

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace slangsim {

/// Bytes [begin, end) of the text of all files laid end to end, counted from 1. The default range is nowhere.
struct SourceRange {
  uint32_t begin = 0;
  uint32_t end = 0;

  bool valid() const { return begin != 0; }
  /// From the start of this range to the end of `last`.
  SourceRange through(SourceRange last) const { return {begin, last.end}; }
  auto operator<=>(const SourceRange &) const = default;
};

struct SourceFile {
  /// As the user wrote it; "<stdin>" for standard input.
  std::string path;
  /// Valid UTF-8 with "\n" line ends, whatever was on disk.
  std::string text;
  /// The position of text[0].
  uint32_t start = 0;
  /// Offsets into `text`.
  std::vector<uint32_t> lineStarts;
  /// Offsets of the bytes that do not start a character, so that finding a column never scans a line.
  std::vector<uint32_t> continuationBytes;

  SourceRange range(size_t beginOffset, size_t endOffset) const {
    return {static_cast<uint32_t>(start + beginOffset), static_cast<uint32_t>(start + endOffset)};
  }
};

/// Owns every file of one compilation. References to its files stay valid.
class SourceManager {
public:
  /// `fileSystem` must outlive it.
  explicit SourceManager(const FileSystem &fileSystem = diskFiles()) : fileSystem_(&fileSystem) {}

  /// Adds a file from its bytes as saved: any byte-order mark, UTF-8, UTF-16 or Windows-1252, and any line ends.
  const SourceFile &add(std::string path, std::string_view bytes);
  /// Reads and adds a file. On failure gives null, and the cause, which does not repeat the path, in `error`.
  const SourceFile *load(const std::string &path, std::string &error);

  const FileSystem &fileSystem() const { return *fileSystem_; }
  const std::deque<SourceFile> &files() const { return files_; }
  /// These three need a valid range.
  const SourceFile &fileOf(SourceRange range) const;
  SourcePlace place(SourceRange range) const;
  std::string_view text(SourceRange range) const;

private:
  uint32_t nextStart() const;

  const FileSystem *fileSystem_;
  std::deque<SourceFile> files_;
};

} // namespace slangsim
