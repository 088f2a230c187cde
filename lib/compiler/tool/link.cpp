#include "compiler/tool/link.h"

#include "support/failure.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/FileUtilities.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/raw_ostream.h>

#include <cstdlib>
#include <filesystem>

namespace slangsim::tool {

namespace {

std::string findLinker() {
  if (const char *chosen = std::getenv("SLANG_CXX"); chosen && *chosen) {
    if (const auto path = llvm::sys::findProgramByName(chosen)) return *path;
    throw Failure(std::string("cannot find '") + chosen + "', which SLANG_CXX names");
  }
  for (const char *name : {"c++", "g++", "clang++", "clang++-19"})
    if (const auto path = llvm::sys::findProgramByName(name)) return *path;
  throw Failure("--emit=exe needs a C++ compiler to link with; install g++, or name one in SLANG_CXX");
}

std::string findLibrary(const char *name) {
  const std::filesystem::path program = llvm::sys::fs::getMainExecutable(nullptr, nullptr);
  const std::filesystem::path path = program.parent_path().parent_path() / "lib" / name;
  if (!llvm::sys::fs::exists(path.string())) throw Failure("cannot find the library '" + path.string() + "'");
  return path;
}

} // namespace

void linkExecutable(const std::string &object, const std::string &outputPath) {
  const std::string linker = findLinker(), runner = findLibrary("libslangsim_main.a"),
                    runtime = findLibrary("libslangsim.a");
  llvm::SmallString<128> objectPath;
  int descriptor = -1;
  if (const std::error_code error = llvm::sys::fs::createTemporaryFile("slang", "o", descriptor, objectPath))
    throw Failure("cannot make a temporary file: " + error.message());
  const llvm::FileRemover remover(objectPath);
  llvm::raw_fd_ostream stream(descriptor, true);
  stream << object;
  stream.close();
  if (const std::error_code error = stream.error()) {
    stream.clear_error();
    throw Failure("cannot write '" + std::string(objectPath) + "': " + error.message());
  }

  llvm::SmallVector<llvm::StringRef> command = {linker, objectPath, runner, runtime, "-Wl,--gc-sections",
                                                "-o",   outputPath};
  llvm::SplitString(SLANGSIM_LINK_FLAGS, command);
  if (llvm::sys::findProgramByName("ld.lld")) command.push_back("-fuse-ld=lld");
  std::string error;
  if (llvm::sys::ExecuteAndWait(linker, command, std::nullopt, {}, 0, 0, &error) != 0)
    throw Failure("linking '" + outputPath + "' with '" + linker + "' failed" + (error.empty() ? "" : ": " + error));
}

} // namespace slangsim::tool
