// The state of code generation that all the functions of one module share.
#pragma once

#include "compiler/codegen/codegen.h"
#include "compiler/codegen/constants.h"

namespace slangsim::codegen {

class DebugInfo;

/// Memory that no other region overlaps. The number tells apart the regions of one subject.
using Region = std::pair<const void *, unsigned>;

class ModuleContext {
public:
  /// `ir` has been read from the runtime's bitcode.
  ModuleContext(const hir::Program &program, const SourceManager &sources, const CodegenOptions &options,
                llvm::Module &ir);
  ~ModuleContext();

  /// A function of runtime/abi/builtins.def, as the C compiler declared it.
  llvm::Function *runtime(const std::string &name) const;
  /// A plain function is `result (run, depth, arguments...)`, and a resumable one a slrt_resume_fn.
  llvm::Function *function(const hir::Function &source);
  /// Adds a function with no body yet, whose first parameter is the run.
  llvm::Function *define(const std::string &name, llvm::Type *result, const std::vector<llvm::Type *> &parameters);
  /// Holds the size of its frame, which a spawn or a recursive call needs before it is known.
  llvm::GlobalVariable *frameSize(const hir::Function &source);

  /// Whether its delays go through the protocol of waits, so that they can be cut short or observed.
  bool tracksDelays(const hir::Function &source) const { return source.interruptible || options.observed(); }
  /// The delay that the runtime's slrt_begin_pass is to start for this thread, and its length; or nothing.
  std::optional<std::pair<const hir::Stmt *, double>> passDelay(const hir::Function &thread) const;

  /// As a value; a bool in memory is a byte.
  llvm::Type *typeOf(const hir::Type *type) const;
  llvm::MDNode *aliasTag(Region region);
  Record record(Abi type) const { return {context, abi, type}; }

  const hir::Program &program;
  const SourceManager &sources;
  const CodegenOptions &options;
  llvm::Module &ir;
  llvm::LLVMContext &context;
  const TargetAbi abi;
  Layouts layouts;
  Constants constants;
  /// Null without -g.
  std::unique_ptr<DebugInfo> debugInfo;
  /// The model's process classes with their step functions, and the number of each.
  std::vector<std::pair<const hir::Function *, llvm::Function *>> classes;
  std::unordered_map<const hir::Function *, uint32_t> classNumbers;
  std::unordered_map<const hir::Function *, llvm::GlobalVariable *> frameSizes;
  std::unordered_map<const hir::Function *, llvm::Function *> callbacks;
  /// Whether any delay may join a chain of timers, and whether any has a tracked timer.
  bool chainsDelays = false, tracksTimers = false;

private:
  std::unordered_map<const hir::Function *, llvm::Function *> functions_;
  std::map<Region, llvm::MDNode *> aliasTags_;
};

} // namespace slangsim::codegen
