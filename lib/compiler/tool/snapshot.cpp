#include "compiler/tool/snapshot.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/BLAKE3.h>

namespace slangsim::tool {

std::optional<std::string> Snapshot::read(const std::string &path, std::string &error) const {
  const std::lock_guard lock(mutex_);
  const auto [entry, isNew] = texts_.try_emplace(path);
  auto &[text, cause] = entry->second;
  if (isNew) text = diskFiles().read(path, cause);
  error = cause;
  return text;
}

std::string Snapshot::identity(const std::string &path) const {
  const std::lock_guard lock(mutex_);
  const auto [entry, isNew] = identities_.try_emplace(path);
  if (isNew) entry->second = diskFiles().identity(path);
  return entry->second;
}

/// Each is a letter for its kind, a path, and a zero byte.
std::string Snapshot::questions() const {
  const std::lock_guard lock(mutex_);
  std::string all;
  for (const auto &entry : texts_) all += 'r' + entry.first + '\0';
  for (const auto &entry : identities_) all += 'i' + entry.first + '\0';
  return all;
}

std::string Snapshot::digestOf(std::string_view questions) const {
  std::string answers, ignored;
  for (const llvm::StringRef question : llvm::split(questions, '\0')) {
    if (question.empty()) continue;
    const std::string path = question.drop_front().str();
    const std::optional<std::string> answer = question[0] == 'r' ? read(path, ignored) : identity(path);
    answers += answer ? digest(*answer) : "-";
  }
  return digest(answers);
}

std::string digest(std::string_view bytes) {
  return llvm::toHex(llvm::BLAKE3::hash<16>(llvm::arrayRefFromStringRef(bytes)), true);
}

} // namespace slangsim::tool
