// The files of one model, as they were when it was first read.
#pragma once

#include "frontend/source/file_system.h"

#include <mutex>

namespace slangsim::tool {

/// Asks the disk each question once. So a model can be compiled again, on any thread, while its author edits it.
class Snapshot : public FileSystem {
public:
  std::optional<std::string> read(const std::string &path, std::string &error) const override;
  std::string identity(const std::string &path) const override;

  /// The questions asked so far, to be given to `digestOf`.
  std::string questions() const;
  /// Asks them, and gives a digest of the answers.
  std::string digestOf(std::string_view questions) const;

private:
  mutable std::mutex mutex_;
  /// With the error, if there is no text.
  mutable std::map<std::string, std::pair<std::optional<std::string>, std::string>> texts_;
  mutable std::map<std::string, std::string> identities_;
};

/// In hexadecimal.
std::string digest(std::string_view bytes);

} // namespace slangsim::tool
