#include "compiler/codegen/expressions.h"

#include "compiler/codegen/aggregates.h"
#include "compiler/codegen/arithmetic.h"
#include "compiler/codegen/calls.h"
#include "compiler/codegen/ownership.h"
#include "compiler/codegen/places.h"
#include "compiler/codegen/texts.h"
#include "frontend/source/internal_error.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

namespace {

using Emitter = std::function<llvm::Value *()>;

llvm::Value *emitChoice(FunctionContext &fn, const Expr &condition, const Emitter &ifTrue, const Emitter &ifFalse) {
  llvm::IRBuilderBase &ir = fn.ir;
  llvm::Value *holds = emitWhole(fn, condition);
  llvm::BasicBlock *first = fn.newBlock("if_true"), *second = fn.newBlock("if_false"), *merge = fn.newBlock("merge");
  ir.CreateCondBr(holds, first, second);
  ir.SetInsertPoint(first);
  llvm::Value *firstValue = ifTrue();
  first = ir.GetInsertBlock();
  ir.CreateBr(merge);
  ir.SetInsertPoint(second);
  llvm::Value *secondValue = ifFalse();
  second = ir.GetInsertBlock();
  fn.fallInto(merge);
  llvm::PHINode *chosen = ir.CreatePHI(firstValue->getType(), 2);
  chosen->addIncoming(firstValue, first);
  chosen->addIncoming(secondValue, second);
  return chosen;
}

Emitter later(FunctionContext &fn, const Expr *expr) {
  return [&fn, expr] { return emitWhole(fn, *expr); };
}

Result emit(FunctionContext &, const hir::Invalid &, const Expr &) { throw InternalError("an error was not reported"); }

Result emit(FunctionContext &fn, const hir::IntegerConstant &node, const Expr &expr) {
  return {llvm::ConstantInt::getSigned(fn.module.typeOf(expr.type), node.value)};
}

Result emit(FunctionContext &fn, const hir::FloatConstant &node, const Expr &) {
  return {llvm::ConstantFP::get(fn.ir.getDoubleTy(), node.value)};
}

Result emit(FunctionContext &fn, const hir::StringConstant &node, const Expr &) {
  return {fn.module.constants.string(node.value)};
}

Result emit(FunctionContext &fn, const hir::Unset &, const Expr &) { return {fn.module.constants.null()}; }

Result emit(FunctionContext &fn, const hir::Not &node, const Expr &) {
  return {fn.ir.CreateNot(emitBorrowed(fn, *node.operand))};
}

Result emit(FunctionContext &fn, const hir::And &node, const Expr &) {
  return {emitChoice(fn, *node.left, later(fn, node.right), [&] { return fn.ir.getFalse(); })};
}

Result emit(FunctionContext &fn, const hir::Or &node, const Expr &) {
  return {emitChoice(fn, *node.left, [&] { return fn.ir.getTrue(); }, later(fn, node.right))};
}

Result emit(FunctionContext &fn, const hir::Conditional &node, const Expr &) {
  return {emitChoice(fn, *node.condition, later(fn, node.ifTrue), later(fn, node.ifFalse)), true};
}

Result emit(FunctionContext &fn, const hir::Callback &node, const Expr &) { return emit(fn, *node.captures); }

Result emit(FunctionContext &fn, const hir::Assert &node, const Expr &expr) {
  fn.failIf(fn.ir.CreateNot(emitWhole(fn, *node.condition)),
            [&] { fn.callRuntime("slrt_fail_assertion", {emitWhole(fn, *node.message), fn.where(expr.range)}); });
  return {};
}

} // namespace

Result emit(FunctionContext &fn, const Expr &expr) {
  const WorkingOn place(expr.range);
  return expr.visit(
      [&](const hir::AnyOf<hir::VariableRef, hir::FieldRef, hir::ElementRef, hir::EntryRef, hir::SignalValue> auto &) {
        return emitRead(fn, expr);
      },
      [&](const auto &node) { return emit(fn, node, expr); });
}

} // namespace slangsim::codegen
