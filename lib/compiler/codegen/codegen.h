// Checked program to LLVM IR.
#pragma once

#include "compiler/hir/hir.h"
#include "frontend/source/source.h"

#include <memory>
#include <string>

namespace llvm {
class LLVMContext;
class Module;
} // namespace llvm

namespace slangsim {

struct CodegenOptions {
  bool wrapOverflow = false;
  bool debugInfo = false;
  bool trace = false;
  bool checkRaces = false;
  /// Quick code calls the JIT's own copy of all the runtime, and can adopt optimised code while it runs.
  bool quick = false;
  /// For WebAssembly, and not for this machine.
  bool wasm = false;
  /// The one symbol that the module exports: its slangsim_model.
  std::string symbol = "slangsim_main_model";

  /// Whether the model reports its events.
  bool observed() const { return trace || checkRaces; }
};

/// The program must have no errors, and its effects must have been analysed. The first of `sources` is the model's
/// own file. The module is not optimised, and declares runtime functions that it does not use.
std::unique_ptr<llvm::Module> generateModule(const hir::Program &program, const SourceManager &sources,
                                             const CodegenOptions &options, llvm::LLVMContext &context);

} // namespace slangsim
