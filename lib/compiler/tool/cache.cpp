#include "compiler/tool/cache.h"

#include "compiler/driver/back_end.h"
#include "support/console.h"

#include <fcntl.h>
#include <filesystem>
#include <llvm/ADT/SmallString.h>
#include <llvm/Support/CachePruning.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <sys/stat.h>
#include <unistd.h>

namespace slangsim::tool {

namespace {

constexpr uint64_t mostBytes = uint64_t{256} << 20, mostEntries = 1000;
/// LLVM's pruning looks at no other files.
constexpr const char *entryPrefix = "llvmcache-";

bool isOursAlone(int descriptor) {
  struct stat status{};
  return fstat(descriptor, &status) == 0 && status.st_uid == geteuid() && !(status.st_mode & (S_IWGRP | S_IWOTH));
}

int openFolder() {
  llvm::SmallString<128> path;
  if (!llvm::sys::path::cache_directory(path) || !llvm::sys::path::is_absolute(path)) return -1;
  mkdir(path.c_str(), S_IRWXU);
  llvm::sys::path::append(path, "slangsim");
  mkdir(path.c_str(), S_IRWXU);
  const int folder = open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0 || isOursAlone(folder)) return folder;
  close(folder);
  return -1;
}

/// Tells this build of the compiler from others. Empty if that cannot be known.
std::string compilerBuild() {
  struct stat status{};
  if (stat("/proc/self/exe", &status) != 0) return "";
  std::string build;
  for (const int64_t part : {int64_t(status.st_ino), status.st_size, status.st_ctim.tv_sec, status.st_ctim.tv_nsec})
    build += std::to_string(part) + " ";
  return build;
}

std::string joinParts(std::initializer_list<std::string_view> parts) {
  std::string joined;
  for (const std::string_view part : parts) (joined += std::to_string(part.size()) + '\n') += part;
  return joined;
}

/// Empty if the rest is not of that form.
std::string_view takePart(llvm::StringRef &rest) {
  size_t size = 0;
  if (rest.consumeInteger(10, size) || !rest.consume_front("\n")) return {};
  const std::string_view part = rest.take_front(size);
  rest = rest.substr(size);
  return part;
}

} // namespace

Cache::Cache(bool enabled, const Snapshot &files, const std::string &path, bool colour) : files_(files) {
  std::string ignored;
  std::error_code error;
  const std::optional<std::string> text = enabled ? files.read(path, ignored) : std::nullopt;
  const std::string build = compilerBuild();
  if (!text || build.empty()) return;
  circumstances_ = joinParts({build, driver::describeHostProcessor(), std::filesystem::current_path(error).string(),
                              path, digest(*text), colour ? "colour" : ""});
  folder_ = openFolder();
}

Cache::~Cache() {
  if (folder_ >= 0) close(folder_);
}

std::string Cache::nameFor(const driver::CompileOptions &options) const {
  // A new option must be given its place here, or these will not compile.
  const auto &[codegen, optimisation, cpu, threadRemarks, entryPoint] = options;
  const auto &[wrapOverflow, debugInfo, trace, checkRaces, quick, wasm, symbol] = codegen;
  std::string numbers = entryPoint ? std::to_string(*entryPoint) : "";
  for (const int number :
       std::initializer_list<int>{optimisation, threadRemarks, wrapOverflow, debugInfo, trace, checkRaces, quick, wasm})
    numbers += " " + std::to_string(number);
  return entryPrefix + digest(circumstances_ + joinParts({numbers, cpu, symbol}));
}

/// An entry is a digest of its name and the rest; the snapshot's questions; a digest of their answers; and the model.
std::optional<CompiledModel> Cache::find(const driver::CompileOptions &options) const {
  if (folder_ < 0) return std::nullopt;
  const std::string name = nameFor(options);
  const int file = openat(folder_, name.c_str(), O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);
  if (file < 0) return std::nullopt;
  const auto bytes = isOursAlone(file) ? llvm::MemoryBuffer::getOpenFile(file, name, -1, false, true)
                                       : std::make_error_code(std::errc::permission_denied);
  futimens(file, nullptr);
  close(file);
  llvm::StringRef rest = bytes ? (*bytes)->getBuffer() : "";
  if (const std::string_view seal = takePart(rest); seal != digest(name + rest.str())) return std::nullopt;
  if (const std::string_view questions = takePart(rest); takePart(rest) != files_.digestOf(questions))
    return std::nullopt;
  return CompiledModel{std::string(takePart(rest)), std::string(takePart(rest))};
}

void Cache::store(const driver::CompileOptions &options, const CompiledModel &model) const {
  if (folder_ < 0) return;
  const std::string name = nameFor(options), questions = files_.questions();
  const std::string rest = joinParts({questions, files_.digestOf(questions), model.object, model.messages});
  const std::string draft = name + "." + std::to_string(gettid());
  const int file = openat(folder_, draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (file < 0) return;
  const bool written = writeAll(file, joinParts({digest(name + rest)}) + rest) == 0;
  if (close(file) != 0 || !written || renameat(folder_, draft.c_str(), folder_, name.c_str()) != 0)
    unlinkat(folder_, draft.c_str(), 0);
  llvm::pruneCache("/proc/self/fd/" + std::to_string(folder_), {.Interval = std::chrono::seconds(0),
                                                                .Expiration = {},
                                                                .MaxSizePercentageOfAvailableSpace = 0,
                                                                .MaxSizeBytes = mostBytes,
                                                                .MaxSizeFiles = mostEntries});
}

} // namespace slangsim::tool
