#include "frontend/source/source.h"

#include "frontend/source/source_limits.h"
#include "support/encoding.h"
#include "support/utf8.h"

#include <algorithm>

namespace slangsim {
namespace {

std::string mebibytes(size_t bytes) { return std::to_string(bytes >> 20) + " MiB"; }

uint32_t charactersBetween(const SourceFile &file, uint32_t begin, uint32_t end) {
  const auto skipped =
      std::ranges::lower_bound(file.continuationBytes, end) - std::ranges::lower_bound(file.continuationBytes, begin);
  return end - begin - static_cast<uint32_t>(skipped);
}

} // namespace

// A gap of one leaves each file a position for its end.
uint32_t SourceManager::nextStart() const {
  return files_.empty() ? 1 : files_.back().start + static_cast<uint32_t>(files_.back().text.size()) + 1;
}

const SourceFile &SourceManager::add(std::string path, std::string_view bytes) {
  SourceFile file{std::move(path), decodeText(bytes), nextStart(), {0}, {}};
  for (uint32_t offset = 0; offset < file.text.size(); ++offset) {
    if (file.text[offset] == '\n') file.lineStarts.push_back(offset + 1);
    if (utf8::isContinuation(file.text[offset])) file.continuationBytes.push_back(offset);
  }
  return files_.emplace_back(std::move(file));
}

const SourceFile *SourceManager::load(const std::string &path, std::string &error) {
  const std::optional<std::string> bytes = fileSystem_->read(path, error);
  if (!bytes) return nullptr;
  if (bytes->size() > limits::fileBytes) {
    error = "it is larger than " + mebibytes(limits::fileBytes) + ", the limit for a source file";
    return nullptr;
  }
  if (nextStart() + bytes->size() > limits::programBytes) {
    error = "the program's files add up to more than " + mebibytes(limits::programBytes) + ", the limit";
    return nullptr;
  }
  return &add(path == "-" ? "<stdin>" : path, *bytes);
}

const SourceFile &SourceManager::fileOf(SourceRange range) const {
  return *std::prev(std::ranges::upper_bound(files_, range.begin, {}, &SourceFile::start));
}

SourcePlace SourceManager::place(SourceRange range) const {
  const SourceFile &file = fileOf(range);
  const uint32_t begin = range.begin - file.start;
  const auto nextLine = std::ranges::upper_bound(file.lineStarts, begin);
  const uint32_t lineStart = *std::prev(nextLine);
  const uint32_t lineEnd = nextLine == file.lineStarts.end() ? static_cast<uint32_t>(file.text.size()) : *nextLine - 1;
  const uint32_t end = std::min(std::max(range.begin, range.end) - file.start, lineEnd);
  return {.path = file.path,
          .line = static_cast<uint32_t>(nextLine - file.lineStarts.begin()),
          .column = charactersBetween(file, lineStart, begin) + 1,
          .length = std::max(charactersBetween(file, begin, end), 1U),
          .lineText = std::string_view(file.text).substr(lineStart, lineEnd - lineStart)};
}

std::string_view SourceManager::text(SourceRange range) const {
  const SourceFile &file = fileOf(range);
  return std::string_view(file.text).substr(range.begin - file.start, std::max(range.begin, range.end) - range.begin);
}

} // namespace slangsim
