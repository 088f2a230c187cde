#include "support/stream_file.h"

#include "support/files.h"

#include <algorithm>
#include <cerrno>
#include <fstream>

namespace slangsim {

StreamFile::StreamFile(std::string path)
    : path_(std::move(path)), file_(std::fopen(path_.c_str(), "wbe"), std::fclose) {
  check(file_ != nullptr);
}

void StreamFile::write(std::string_view bytes) {
  check(std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) == bytes.size());
  size_ += bytes.size();
}

void StreamFile::overwrite(uint64_t offset, std::string_view bytes) {
  seek(offset);
  check(std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) == bytes.size());
  size_ = std::max(size_, offset + bytes.size());
  seek(size_);
}

void StreamFile::insert(uint64_t offset, std::string_view bytes) {
  constexpr uint64_t blockSize = 1 << 20;
  seek(size_); // Flushes, and fails for a pipe before it is opened for reading.
  std::ifstream reader(path_, std::ios::binary);
  std::string block;
  for (uint64_t end = size_; end > offset; end -= block.size()) {
    block.resize(std::min(blockSize, end - offset));
    const uint64_t begin = end - block.size();
    reader.seekg(static_cast<std::streamoff>(begin));
    check(reader.read(block.data(), static_cast<std::streamsize>(block.size())).good());
    overwrite(begin + bytes.size(), block);
  }
  overwrite(offset, bytes);
}

void StreamFile::close() { check(std::fclose(file_.release()) == 0); }

void StreamFile::check(bool succeeded) const {
  if (!succeeded) failToWrite(path_, errno, ExitUsage);
}

void StreamFile::seek(uint64_t offset) { check(fseeko(file_.get(), static_cast<off_t>(offset), SEEK_SET) == 0); }

} // namespace slangsim
