// DWARF for -g: lines, scopes and variables.
#pragma once

#include "compiler/codegen/module_context.h"

namespace slangsim::codegen {

class DebugInfo {
public:
  explicit DebugInfo(ModuleContext &module);
  ~DebugInfo();

  llvm::DIScope *beginFunction(llvm::Function *function, const std::string &name, SourceRange range);
  llvm::DIScope *beginBlock(llvm::DIScope *outer, SourceRange range);
  /// Gives what is emitted next this position; no line at all for the default range.
  void locate(llvm::IRBuilderBase &builder, llvm::DIScope *scope, SourceRange range);
  void declareLocal(llvm::AllocaInst *slot, const hir::Variable &variable, const hir::Function &owner,
                    llvm::DIScope *scope);
  /// Constants and main's variables belong to a run and have no fixed address, so each function shows them as its own.
  void declareGlobals(llvm::Function *function, llvm::Value *globals, bool seesMain);
  void finish();

private:
  SourcePlace placeOf(SourceRange range) const;
  llvm::DIFile *fileOf(SourceRange range);
  llvm::DIType *typeOf(const hir::Type *type);
  llvm::DIType *stringType();
  llvm::DIType *referenceTo(const hir::Type *type);

  ModuleContext &module_;
  std::unique_ptr<llvm::DIBuilder> builder_;
  std::unordered_map<const hir::Type *, llvm::DIType *> types_;
};

} // namespace slangsim::codegen
