#include "compiler/codegen/statements.h"

#include "compiler/codegen/debug_info.h"
#include "compiler/codegen/ownership.h"
#include "compiler/codegen/storage.h"
#include "compiler/codegen/waits.h"
#include "frontend/source/internal_error.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

namespace {

void emit(FunctionContext &fn, const hir::Block &node, SourceRange range) {
  const size_t outer = fn.cleanups.size();
  llvm::DIScope *outerScope = fn.debugScope;
  if (outerScope) fn.debugScope = fn.module.debugInfo->beginBlock(outerScope, range);
  for (const Stmt *statement : node.statements) emit(fn, *statement);
  closeScope(fn, outer);
  fn.debugScope = outerScope;
}

void emit(FunctionContext &fn, const hir::Declare &node, SourceRange) {
  bind(fn, *node.variable, emitWhole(fn, *node.variable->initialiser));
}

void emit(FunctionContext &fn, const hir::Evaluate &node, SourceRange) { emitDiscarded(fn, *node.expression); }

void emit(FunctionContext &fn, const hir::If &node, SourceRange) {
  llvm::Value *condition = emitWhole(fn, *node.condition);
  if (!node.otherwise) return fn.emitIf(condition, [&] { emit(fn, *node.then); });
  llvm::BasicBlock *after = fn.newBlock("after");
  fn.emitIf(condition, [&] {
    emit(fn, *node.then);
    fn.jump(after);
  });
  emit(fn, *node.otherwise);
  fn.fallInto(after);
}

void emit(FunctionContext &fn, const hir::Loop &node, SourceRange range) {
  llvm::IRBuilderBase &ir = fn.ir;
  llvm::BasicBlock *test = fn.newBlock("loop"), *body = fn.newBlock("loop_body"), *step = fn.newBlock("loop_step"),
                   *after = fn.newBlock("after");
  if (node.testsLast) fn.jump(body);
  fn.fallInto(test);
  llvm::Value *goesOn = node.condition ? emitWhole(fn, *node.condition) : ir.getTrue();
  ir.CreateCondBr(goesOn, body, after);
  ir.SetInsertPoint(body);
  fn.breaks.push_back({after, fn.cleanups.size()});
  fn.continues.push_back({step, fn.cleanups.size()});
  emit(fn, *node.body);
  fn.breaks.pop_back();
  fn.continues.pop_back();
  fn.fallInto(step);
  fn.locate(range);
  if (node.step) emitDiscarded(fn, *node.step);
  ir.CreateBr(test);
  after->moveAfter(ir.GetInsertBlock());
  ir.SetInsertPoint(after);
}

void emit(FunctionContext &fn, const hir::Break &, SourceRange) { leave(fn, fn.breaks.back()); }

void emit(FunctionContext &fn, const hir::Continue &, SourceRange) { leave(fn, fn.continues.back()); }

void emit(FunctionContext &fn, const hir::Return &node, SourceRange) {
  if (fn.endOfPass)
    leave(fn, *fn.endOfPass);
  else
    emitReturn(fn, node.value ? emitWhole(fn, *node.value) : nullptr);
}

void emit(FunctionContext &fn, const hir::Terminate &, SourceRange) {
  fn.callRuntime("slrt_terminate");
  fn.endUnreachable();
}

} // namespace

void emit(FunctionContext &fn, const Stmt &stmt) {
  const WorkingOn place(stmt.range);
  if (!stmt.is<hir::Block>()) fn.locate(stmt.range);
  stmt.visit([&](const auto &node) { emit(fn, node, stmt.range); });
}

} // namespace slangsim::codegen
