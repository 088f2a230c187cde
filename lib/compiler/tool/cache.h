// Compiled models, kept in the user's cache folder between runs.
#pragma once

#include "compiler/driver/options.h"
#include "compiler/tool/snapshot.h"

namespace slangsim::tool {

struct CompiledModel {
  std::string object;
  /// Its warnings, as they go to standard error.
  std::string messages;
};

/// The entries for one model. A cache can only save time, so whatever goes wrong with it is a miss and no error. Any
/// number of threads and processes may use it at once.
class Cache {
public:
  /// One that is not `enabled`, or whose folder others could write to, holds nothing. `files` must outlive it.
  Cache(bool enabled, const Snapshot &files, const std::string &path, bool colour);
  Cache(const Cache &) = delete;
  Cache &operator=(const Cache &) = delete;
  ~Cache();

  std::optional<CompiledModel> find(const driver::CompileOptions &options) const;
  /// `model` must have been compiled from the snapshot. The entries that were used longest ago make room.
  void store(const driver::CompileOptions &options, const CompiledModel &model) const;

private:
  std::string nameFor(const driver::CompileOptions &options) const;

  const Snapshot &files_;
  /// All that can change the code, but for options and imports.
  std::string circumstances_;
  /// The folder's descriptor, or -1. Only what has been checked is then used, whatever happens to its path.
  int folder_ = -1;
};

} // namespace slangsim::tool
