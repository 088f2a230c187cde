#include "editor/analysis/workspace.h"

#include "support/encoding.h"
#include "support/failure.h"
#include "support/files.h"

#include <algorithm>
#include <filesystem>
#include <utility>

namespace slangsim::analysis {

namespace fs = std::filesystem;

std::string Workspace::identity(const std::string &path) const {
  std::error_code error;
  const fs::path canonical = fs::weakly_canonical(path, error);
  return error ? path : canonical.string();
}

std::optional<std::string> Workspace::read(const std::string &path, std::string &error) const {
  if (const auto buffer = buffers_.find(identity(path)); buffer != buffers_.end()) return buffer->second.text;
  if (path != "-" && !isStream(path)) return diskFiles().read(path, error);
  error = "it is not a regular file";
  return std::nullopt;
}

Program Workspace::analyse(const std::string &path) {
  used_.insert(path);
  Program &program = programs_[path];
  if (!program || !program->isCurrent()) program = std::make_shared<const Analysis>(*this, path);
  return program;
}

void Workspace::noticeDiskChanged() {
  found_.clear();
  cutShort_ = false;
}

void Workspace::forgetUnused() {
  std::erase_if(programs_, [&](const auto &entry) { return !used_.contains(entry.first); });
  used_.clear();
}

const std::vector<Workspace::File> &Workspace::search(const std::string &folder, bool deeply) {
  constexpr size_t mostEntries = 100'000;
  const auto [known, isNew] = found_.try_emplace({folder, deeply});
  std::vector<File> &files = known->second;
  if (!isNew) return files;
  std::error_code error;
  fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error), end;
  for (size_t count = 0; !error && entry != end && count < mostEntries; entry.increment(error), count++) {
    const std::string name = entry->path().filename();
    if (!deeply || name.starts_with('.') || name == "node_modules") entry.disable_recursion_pending();
    if (!hasExtension(name, {".sl"}) || isStream(entry->path())) continue;
    std::string cause, text = decodeText(diskFiles().read(entry->path(), cause).value_or(""));
    if (text.find("import") != std::string::npos) files.push_back({entry->path(), std::move(text)});
  }
  cutShort_ |= !error && entry != end;
  std::ranges::sort(files, {}, &File::path);
  return files;
}

std::vector<std::string> Workspace::suspectedImporters(const std::string &path) {
  std::vector<const File *> files;
  std::set<std::string> listed{identity(path)};
  const auto list = [&](const File &file) {
    if (listed.insert(identity(file.path)).second) files.push_back(&file);
  };
  for (const auto &entry : buffers_) list(entry.second);
  const fs::path near = fs::path(path).parent_path();
  for (const fs::path &folder : {near, near.parent_path()}) std::ranges::for_each(search(folder, false), list);
  for (const std::string &folder : folders) std::ranges::for_each(search(folder, true), list);

  std::vector<std::string> paths{path};
  for (size_t next = 0; next < paths.size(); next++) {
    const std::string end = fs::path(paths[next]).filename().string() + '"';
    for (const File *&file : files)
      if (file && file->text.find(end) != std::string::npos) paths.push_back(std::exchange(file, nullptr)->path);
  }
  paths.erase(paths.begin());
  return paths;
}

std::vector<Program> Workspace::findPrograms(const std::string &path, bool wantsAll) {
  std::vector<Program> programs, parts{analyse(path)};
  if (parts[0]->draft.hasMain()) return parts;
  for (const std::string &suspect : suspectedImporters(path)) {
    try {
      const Program program = analyse(suspect);
      if (program->file(path)) (program->draft.hasMain() ? programs : parts).push_back(program);
    } catch (const Failure &) {
      continue; // It has gone since it was found.
    }
    if (!wantsAll && !programs.empty()) return programs;
  }
  // A file that no model imports is a program of its own.
  std::ranges::sort(parts, std::greater(), [](const Program &part) { return part->sources.files().size(); });
  for (const Program &part : parts)
    if (std::ranges::none_of(programs, [&](const Program &program) { return program->file(part->path()); }))
      programs.push_back(part);
  return programs;
}

Program Workspace::programOf(const std::string &path) { return findPrograms(path, false).front(); }

std::vector<Program> Workspace::programsWith(const std::string &path) { return findPrograms(path, true); }

} // namespace slangsim::analysis
