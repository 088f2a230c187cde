#include "compiler/codegen/ownership.h"

#include "compiler/codegen/accesses.h"
#include "compiler/codegen/expressions.h"
#include "frontend/source/internal_error.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

namespace {

/// A constant is null or immortal.
bool needsCounting(const llvm::Value *value, const hir::Type *type) {
  return type->isCounted() && !llvm::isa<llvm::Constant>(value);
}

/// Whether something else is sure to keep the expression's value alive.
bool survives(const hir::Program &program, const Expr &expr, Hazard hazard) {
  if (!hazard.disturbs) return true;
  if (const auto *field = expr.as<hir::FieldRef>())
    return !program.assignedFields.contains(hir::fieldOf(*field)) && survives(program, *field->object, hazard);
  const hir::Variable *variable = hir::variableOf(expr);
  return variable && (!variable->assigned || (!variable->isGlobal() && !hazard.rebinds));
}

void runCleanup(FunctionContext &fn, const Cleanup &cleanup) {
  switch (cleanup.kind) {
  case Cleanup::Kind::Value: fn.callRuntime("slrt_release", {cleanup.subject}); break;
  case Cleanup::Kind::Variable:
    fn.callRuntime("slrt_release", {fn.ir.CreateLoad(fn.ir.getPtrTy(), cleanup.subject)});
    break;
  case Cleanup::Kind::Hold: fn.callRuntime("slrt_leave_hold", {fn.where(cleanup.range)}); break;
  case Cleanup::Kind::JointHold: fn.callRuntime("slrt_leave_joint_hold", {fn.where(cleanup.range)}); break;
  }
}

} // namespace

void retain(FunctionContext &fn, llvm::Value *value, const hir::Type *type) {
  if (needsCounting(value, type)) fn.callRuntimeWithoutRun("slrt_retain", {value});
}

void release(FunctionContext &fn, llvm::Value *value, const hir::Type *type) {
  if (needsCounting(value, type)) fn.callRuntime("slrt_release", {value});
}

llvm::Value *emitBorrowed(FunctionContext &fn, const Expr &expr, Hazard hazard) {
  const Result result = emit(fn, expr);
  if (!needsCounting(result.value, expr.type) || (!result.owned && survives(fn.program, expr, hazard)))
    return result.value;
  if (!result.owned) retain(fn, result.value, expr.type);
  fn.cleanups.push_back({Cleanup::Kind::Value, result.value});
  return result.value;
}

Values emitOperands(FunctionContext &fn, const std::vector<Expr *> &operands, Hazard after) {
  std::vector<Hazard> hazards(operands.size());
  for (size_t i = operands.size(); i-- > 0;) {
    hazards[i] = after;
    after = {after.disturbs || operands[i]->disturbs, after.rebinds || operands[i]->rebinds};
  }
  Values values(operands.size());
  for (size_t i = 0; i < operands.size(); i++) values[i] = emitBorrowed(fn, *operands[i], hazards[i]);
  return values;
}

Values emitArguments(FunctionContext &fn, const hir::Arguments &arguments, Hazard after) {
  std::vector<Expr *> operands(arguments.size());
  for (size_t i = 0; i < operands.size(); i++) operands[i] = &arguments[arguments.order[i]];
  const Values evaluated = emitOperands(fn, operands, after);
  Values values(operands.size());
  for (size_t i = 0; i < operands.size(); i++) values[arguments.order[i]] = evaluated[i];
  return values;
}

llvm::Value *emitWhole(FunctionContext &fn, const Expr &expr) {
  const size_t outer = fn.cleanups.size();
  const Result result = emit(fn, expr);
  if (!result.owned) retain(fn, result.value, expr.type);
  closeScope(fn, outer);
  return result.value;
}

void emitDiscarded(FunctionContext &fn, const Expr &expr) {
  const size_t outer = fn.cleanups.size();
  fn.discarded = &expr;
  fn.accumulator = accumulatorOf(fn, expr);
  if (const Result result = emit(fn, expr); result.owned) release(fn, result.value, expr.type);
  closeScope(fn, outer);
}

void runCleanups(FunctionContext &fn, size_t remaining) {
  for (size_t i = fn.cleanups.size(); i-- > remaining;) runCleanup(fn, fn.cleanups[i]);
}

void closeScope(FunctionContext &fn, size_t remaining) {
  SLANGSIM_ASSERT(remaining <= fn.cleanups.size());
  runCleanups(fn, remaining);
  fn.cleanups.resize(remaining);
}

void leave(FunctionContext &fn, Exit exit) {
  runCleanups(fn, exit.cleanups);
  fn.jump(exit.block);
}

void emitReturn(FunctionContext &fn, llvm::Value *value) {
  runCleanups(fn, 0);
  if (fn.frame && value) fn.store(fn.box(value, fn.source->result), fn.resultIn(fn.frame));
  if (fn.frame)
    fn.ir.CreateRet(fn.constant(Abi::SLRT_RETURNED));
  else if (value)
    fn.ir.CreateRet(value);
  else
    fn.ir.CreateRetVoid();
  fn.ir.SetInsertPoint(fn.newBlock("unreachable"));
}

void unwindIf(FunctionContext &fn, llvm::Value *condition) {
  llvm::IRBuilderBase &ir = fn.ir;
  SLANGSIM_ASSERT(fn.frame);
  fn.emitIf(ir.CreateIntrinsic(ir.getInt1Ty(), llvm::Intrinsic::expect, {condition, ir.getFalse()}), [&] {
    for (size_t i = fn.cleanups.size(); i-- > (fn.handlers.empty() ? 0 : fn.handlers.back().cleanups);) {
      Cleanup &cleanup = fn.cleanups[i];
      if (cleanup.unwinding) return fn.jump(cleanup.unwinding);
      fn.fallInto(cleanup.unwinding = fn.newBlock("unwind"));
      runCleanup(fn, cleanup);
    }
    if (!fn.handlers.empty()) return fn.jump(fn.handlers.back().block);
    ir.CreateRet(fn.constant(Abi::SLRT_UNWINDING));
    ir.SetInsertPoint(fn.newBlock("unreachable"));
  });
}

} // namespace slangsim::codegen
