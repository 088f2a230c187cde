#include "browser/linker/linker.h"

#include "support/failure.h"
#include "support/files.h"

#include <lld/Common/Driver.h>
#include <llvm/ADT/ScopeExit.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/TargetSelect.h>

LLD_HAS_DRIVER(wasm)

extern "C" const char slangsim_wasm_own[], slangsim_wasm_own_end[], slangsim_wasm_system[], slangsim_wasm_system_end[];

namespace slangsim::browser {

namespace {

void writeInput(const std::string &path, std::string_view bytes) {
  std::error_code error;
  llvm::raw_fd_ostream stream(path, error);
  if (!error) {
    stream << bytes;
    stream.close();
    error = stream.error();
    stream.clear_error();
  }
  if (error) failToWrite(path, error.value(), ExitUsage);
}

} // namespace

void enableWasm() {
  LLVMInitializeWebAssemblyTargetInfo();
  LLVMInitializeWebAssemblyTarget();
  LLVMInitializeWebAssemblyTargetMC();
  LLVMInitializeWebAssemblyAsmPrinter();
}

std::string linkModule(const std::vector<std::string> &objects, const std::vector<std::string> &exports) {
  llvm::SmallString<128> folder;
  if (const std::error_code error = llvm::sys::fs::createUniqueDirectory("slang", folder))
    throw Failure("cannot make a temporary folder: " + error.message());
  const auto remover = llvm::make_scope_exit([&] { std::ignore = llvm::sys::fs::remove_directories(folder); });
  const std::string prefix = std::string(folder) + "/", output = prefix + "model.wasm";

  // A call through the wrong signature is only a warning to lld. A stack that comes first traps when it overflows.
  std::vector<std::string> words = {"wasm-ld",
                                    "--fatal-warnings",
                                    "--strip-all",
                                    "--compress-relocations",
                                    "--threads=1",
                                    "--stack-first",
                                    "-zstack-size=4194304",
                                    "--max-memory=2147483648",
                                    "-o",
                                    output};
  words.emplace_back(exports.empty() ? "--entry=_start" : "--entry=_initialize");
  for (const std::string &name : exports) words.push_back("--export=" + name);
  const auto addInput = [&](std::string_view bytes) {
    writeInput(words.emplace_back(prefix + std::to_string(words.size())), bytes);
  };
  for (const std::string &object : objects) addInput(object);
  // When lld 19 searches an archive, it takes a static function such as the runtime's `read` for the C library's.
  words.emplace_back("--whole-archive");
  addInput({slangsim_wasm_own, slangsim_wasm_own_end});
  words.emplace_back("--no-whole-archive");
  addInput({slangsim_wasm_system, slangsim_wasm_system_end});

  std::vector<const char *> arguments;
  arguments.reserve(words.size());
  for (const std::string &word : words) arguments.push_back(word.c_str());
  std::string messages;
  llvm::raw_string_ostream stream(messages);
  if (lld::lldMain(arguments, stream, stream, {{lld::Wasm, lld::wasm::link}}).retCode != 0)
    throw Failure("linking the WebAssembly module failed: " + messages.substr(0, messages.find_last_not_of('\n') + 1));
  return readFile(output);
}

} // namespace slangsim::browser
