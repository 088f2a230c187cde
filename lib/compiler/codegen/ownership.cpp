// Reference counts and cleanups. function_emitter.h gives the rules.
#include "compiler/codegen/function_emitter.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

/// A constant is null or immortal.
static bool needsCounting(const llvm::Value *value, const hir::Type *type) {
  return type->isCounted() && !llvm::isa<llvm::Constant>(value);
}

void FunctionEmitter::retain(llvm::Value *value, const hir::Type *type) {
  if (needsCounting(value, type)) callRuntimeWithoutRun("slrt_retain", {value});
}

void FunctionEmitter::release(llvm::Value *value, const hir::Type *type) {
  if (needsCounting(value, type)) callRuntime("slrt_release", {value});
}

llvm::Value *FunctionEmitter::emitOwned(const Expr &expr) {
  const Result result = emit(expr);
  if (!result.owned) retain(result.value, expr.type);
  return result.value;
}

/// Whether something else is sure to keep the expression's value alive.
bool FunctionEmitter::survives(const Expr &expr, Hazard hazard) const {
  if (!hazard.disturbs) return true;
  if (expr.kind == Expr::Kind::Field)
    return !program_.assignedFields.contains(hir::fieldOf(expr)) && expr.operands[0]->isPlace() &&
           survives(*expr.operands[0], hazard);
  return expr.kind == Expr::Kind::Variable &&
         (!expr.variable->assigned || (!expr.variable->isGlobal() && !hazard.rebinds));
}

llvm::Value *FunctionEmitter::emitBorrowed(const Expr &expr, Hazard hazard) {
  const Result result = emit(expr);
  if (!expr.type->isCounted() || !needsCounting(result.value, expr.type) || (!result.owned && survives(expr, hazard)))
    return result.value;
  if (!result.owned) retain(result.value, expr.type);
  cleanups_.push_back({Cleanup::Kind::Value, result.value});
  return result.value;
}

FunctionEmitter::Values FunctionEmitter::emitOperands(std::span<Expr *const> operands, Hazard after) {
  std::vector<Hazard> hazards(operands.size());
  for (size_t i = operands.size(); i-- > 0;) {
    hazards[i] = after;
    after = {after.disturbs || operands[i]->disturbs, after.rebinds || operands[i]->rebinds};
  }
  Values values(operands.size());
  for (size_t i = 0; i < operands.size(); i++) values[i] = emitBorrowed(*operands[i], hazards[i]);
  return values;
}

void FunctionEmitter::runCleanup(const Cleanup &cleanup) {
  if (cleanup.kind == Cleanup::Kind::Hold)
    callRuntime("slrt_leave_hold", {where(cleanup.range)});
  else
    callRuntime(
        "slrt_release",
        {cleanup.kind == Cleanup::Kind::Value ? cleanup.subject : ir_.CreateLoad(ir_.getPtrTy(), cleanup.subject)});
}

void FunctionEmitter::runCleanups(size_t remaining) {
  for (size_t i = cleanups_.size(); i-- > remaining;) runCleanup(cleanups_[i]);
}

void FunctionEmitter::closeScope(size_t remaining) {
  runCleanups(remaining);
  cleanups_.resize(remaining);
}

llvm::Value *FunctionEmitter::emitWhole(const Expr &expr) {
  const size_t outer = cleanups_.size();
  llvm::Value *value = emitOwned(expr);
  closeScope(outer);
  return value;
}

void FunctionEmitter::emitDiscarded(const Expr &expr) {
  const size_t outer = cleanups_.size();
  discarded_ = &expr;
  accumulator_ = accumulatorOf(expr);
  if (const Result result = emit(expr); result.owned) release(result.value, expr.type);
  closeScope(outer);
}

} // namespace slangsim::codegen
