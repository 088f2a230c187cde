// Calls of the model's functions and of built-ins, and spawns.
#include "compiler/codegen/function_emitter.h"
#include "scheduler/process.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

using Form = hir::TypePattern::Form;

/// Evaluates them as written, and gives them in the order of the parameters.
FunctionEmitter::Values FunctionEmitter::emitArguments(const Expr &call, Hazard after) {
  const Values written = emitOperands(call.operands, after);
  Values arguments(written.size());
  for (size_t i = 0; i < written.size(); i++) arguments[call.positions[i]] = written[i];
  return arguments;
}

/// One store for each call is all that an error needs to show the chain of calls.
void FunctionEmitter::recordCall(const Expr &call) {
  llvm::Value *sites = load(ir_.getPtrTy(), inRun(offsetof(slangsim_run, call_sites)));
  llvm::Value *entry = ir_.CreateInBoundsGEP(ir_.getInt32Ty(), sites, ir_.CreateZExt(depth_, ir_.getInt64Ty()));
  store(ir_.getInt32(module_.constants.site(call.range, call.function->name)), {entry, callsRegion});
}

void FunctionEmitter::storeArguments(const hir::Function &callee, llvm::Value *frame, const Values &arguments) {
  for (size_t i = 0; i < arguments.size(); i++)
    store(arguments[i], inFrame(frame, module_.layouts.frame(callee).parameters[i]));
}

/// The callee's frame is inside this one, and each resumption calls it again.
llvm::Value *FunctionEmitter::emitNestedCall(const Expr &call, const Values &arguments) {
  const hir::Function &callee = *call.function;
  const auto calleeFrame = [&] { return offset(frame_, calleeFrame_); };
  store(ir_.getInt32(0), inFrame(calleeFrame(), 0));
  storeArguments(callee, calleeFrame(), arguments);
  llvm::BasicBlock *enter = newBlock("call");
  fallInto(enter);
  recordCall(call);
  llvm::Value *progress =
      ir_.CreateCall(module_.function(callee), {run_, calleeFrame(), ir_.CreateNUWAdd(depth_, ir_.getInt32(1))});
  emitIf(ir_.CreateICmpEQ(progress, ir_.getInt32(SLRT_SUSPENDED)), [&] {
    suspend();
    jump(enter);
  });
  if (program_.interruptible) unwindIf(ir_.CreateICmpEQ(progress, ir_.getInt32(SLRT_UNWINDING)));
  if (callee.result->is(TypeKind::Void)) return nullptr;
  return unbox(load(ir_.getInt64Ty(), inFrame(calleeFrame(), SLRT_FRAME_RESULT)), callee.result);
}

llvm::Value *FunctionEmitter::emitRecursiveCall(const Expr &call, const Values &arguments) {
  const hir::Function &callee = *call.function;
  llvm::Value *size = ir_.CreateLoad(ir_.getInt32Ty(), module_.frameSize(callee));
  storeArguments(callee,
                 callRuntime("slrt_call_in_segment", {module_.function(callee), size, where(call.range, callee.name)}),
                 arguments);
  suspend();
  if (program_.interruptible)
    unwindIf(ir_.CreateICmpEQ(load(ir_.getInt32Ty(), inRun(offsetof(slangsim_run, call_progress))),
                              ir_.getInt32(SLRT_UNWINDING)));
  return takeReceived(callee.result);
}

FunctionEmitter::Result FunctionEmitter::emitCall(const Expr &expr) {
  const hir::Function &callee = *expr.function;
  Values arguments = emitArguments(expr, {.disturbs = true});
  if (callee.blocks)
    return {callee.recursive ? emitRecursiveCall(expr, arguments) : emitNestedCall(expr, arguments), true};
  if (callee.recursive) {
    // The count makes the limit the same at every -O level. The stack itself may be smaller still, in a host's thread.
    llvm::Value *tooLow =
        ir_.CreateICmpULT(ir_.CreateIntrinsic(ir_.getPtrTy(), llvm::Intrinsic::frameaddress, {ir_.getInt32(0)}),
                          load(ir_.getPtrTy(), inRun(offsetof(slangsim_run, stack_limit))));
    failIf(ir_.CreateOr(ir_.CreateICmpUGE(depth_, ir_.getInt32(SLRT_MAX_CALL_DEPTH)), tooLow),
           [&] { callRuntime("slrt_fail_recursion", {where(expr.range)}); });
  }
  // A callee is emitted before its callers. If it has no use for its depth, it cannot fail.
  llvm::Function *target = module_.function(callee);
  const bool canFail = callee.recursive || !target->getArg(1)->use_empty();
  if (canFail) recordCall(expr);
  arguments.insert(arguments.begin(), {run_, canFail ? ir_.CreateNUWAdd(depth_, ir_.getInt32(1)) : ir_.getInt32(0)});
  return {ir_.CreateCall(target, arguments), true};
}

FunctionEmitter::Result FunctionEmitter::emitSpawn(const Expr &expr) {
  const hir::Function &callee = *expr.function;
  const Values arguments = emitArguments(expr, {});
  llvm::Value *process = callRuntime("slrt_spawn", {ir_.getInt32(module_.processClass(callee)), where(expr.range)});
  for (size_t i = 0; i < arguments.size(); i++) retain(arguments[i], callee.parameters[i]->type);
  storeArguments(callee, offset(process, sizeof(slrt_process)), arguments);
  return {process};
}

/// As the runtime takes them.
FunctionEmitter::Values FunctionEmitter::emitBuiltinArguments(const Expr &call, Hazard after) {
  Values arguments = emitArguments(call, after);
  for (size_t i = 0; i < arguments.size(); i++) {
    const unsigned position = call.positions[i];
    llvm::Value *&argument = arguments[position];
    if (call.builtin->parameters[position].type.form == Form::Variable)
      argument = box(argument, call.operands[i]->type);
  }
  noteBuiltinAccesses(call, arguments);
  return arguments;
}

FunctionEmitter::Result FunctionEmitter::emitBuiltin(const Expr &expr) {
  const hir::Builtin &builtin = *expr.builtin;
  const bool writes = builtin.effect == hir::Builtin::Effect::Writes;
  Values arguments = emitBuiltinArguments(expr, {.disturbs = writes});

  if (builtin.makesChannel()) arguments.push_back(kindOf(expr.type->element));
  const size_t hidden = module_.runtime(builtin.symbol)->arg_size() - arguments.size();
  if (hidden == 2) arguments.push_back(where(expr.range, expr.text));
  llvm::Value *result =
      hidden ? callRuntime(builtin.symbol, arguments) : callRuntimeWithoutRun(builtin.symbol, arguments);
  return {builtin.result.form == Form::Variable ? unbox(result, expr.type) : result, true};
}

} // namespace slangsim::codegen
