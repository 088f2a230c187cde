// The files that an editor has open, over those on disk, and the programs that they are part of.
#pragma once

#include "editor/analysis/analysis.h"

#include <set>

namespace slangsim::analysis {

using Program = std::shared_ptr<const Analysis>;

/// A range in one of a program's files.
struct Place {
  Program program;
  SourceRange range;

  const SourceFile &file() const { return program->sources.fileOf(range); }
};

class Workspace : public FileSystem {
public:
  void setBuffer(const std::string &path, std::string text) { buffers_[identity(path)] = {path, std::move(text)}; }
  void closeBuffer(const std::string &path) { buffers_.erase(identity(path)); }
  /// Frees the programs that have not been asked for since the last call.
  void forgetUnused();

  /// Where to look for the files that import another, besides near it.
  std::set<std::string> folders;
  /// What was found there is kept until this is called.
  void noticeDiskChanged();
  /// Whether a look since then gave up, for too many files.
  bool wasCutShort() const { return cutShort_; }

  /// These two throw Failure if the file cannot be read.
  /// A file with no `main` may use what its importer declares, so it is checked as a part of that.
  Program programOf(const std::string &path);
  std::vector<Program> programsWith(const std::string &path);

  /// Reads no devices or pipes: one of those carries the editor's messages.
  std::optional<std::string> read(const std::string &path, std::string &error) const override;
  std::string identity(const std::string &path) const override;

private:
  struct File {
    std::string path, text;
  };

  Program analyse(const std::string &path);
  /// The .sl files in the folder that say "import".
  const std::vector<File> &search(const std::string &folder, bool deeply);
  /// Those that may import the file, directly or not. Open ones come first.
  std::vector<std::string> suspectedImporters(const std::string &path);
  std::vector<Program> findPrograms(const std::string &path, bool wantsAll);

  /// By identity.
  std::map<std::string, File> buffers_;
  std::map<std::pair<std::string, bool>, std::vector<File>> found_;
  bool cutShort_ = false;
  std::map<std::string, Program> programs_;
  std::set<std::string> used_;
};

} // namespace slangsim::analysis
