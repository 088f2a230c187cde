#include "compiler/codegen/calls.h"

#include "compiler/codegen/accesses.h"
#include "compiler/codegen/functions.h"
#include "compiler/codegen/steps.h"
#include "compiler/codegen/waits.h"
#include "frontend/source/internal_error.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

using Form = hir::TypePattern::Form;

namespace {

/// One store for each call is all that an error needs to show the chain of calls.
void recordCall(FunctionContext &fn, const hir::Function &callee, SourceRange range) {
  llvm::Value *sites = fn.load(fn.ir.getPtrTy(), fn.inRun(Abi::slangsim_run_call_sites));
  llvm::Value *entry =
      fn.ir.CreateInBoundsGEP(fn.ir.getInt32Ty(), sites, fn.ir.CreateZExt(fn.depth, fn.ir.getInt64Ty()));
  fn.store(fn.ir.getInt32(fn.module.constants.site(range, callee.name)), {entry, callsRegion});
}

void storeArguments(FunctionContext &fn, const hir::Function &callee, llvm::Value *frame, const Values &arguments) {
  for (size_t i = 0; i < arguments.size(); i++)
    if (const auto offset = fn.module.layouts.frame(callee).parameters[i])
      fn.store(arguments[i], fn.inFrame(frame, *offset));
}

/// The callee's frame is inside this one, and each resumption calls it again.
llvm::Value *emitNestedCall(FunctionContext &fn, const hir::Function &callee, SourceRange range,
                            const Values &arguments) {
  const auto calleeFrame = [&] { return fn.offset(fn.frame, fn.calleeFrame); };
  fn.store(fn.ir.getInt32(0), fn.inFrame(calleeFrame(), 0));
  storeArguments(fn, callee, calleeFrame(), arguments);
  llvm::BasicBlock *enter = fn.newBlock("call");
  fn.fallInto(enter);
  recordCall(fn, callee, range);
  llvm::Value *progress = fn.ir.CreateCall(fn.module.function(callee),
                                           {fn.run, calleeFrame(), fn.ir.CreateNUWAdd(fn.depth, fn.ir.getInt32(1))});
  fn.emitIf(fn.ir.CreateICmpEQ(progress, fn.constant(Abi::SLRT_SUSPENDED)), [&] {
    fn.suspend();
    fn.jump(enter);
  });
  if (fn.source->interruptible) unwindIf(fn, fn.ir.CreateICmpEQ(progress, fn.constant(Abi::SLRT_UNWINDING)));
  if (callee.result->is(TypeKind::Void)) return nullptr;
  return fn.unbox(fn.load(fn.ir.getInt64Ty(), fn.resultIn(calleeFrame())), callee.result);
}

llvm::Value *emitRecursiveCall(FunctionContext &fn, const hir::Function &callee, SourceRange range,
                               const Values &arguments) {
  llvm::Value *size = emitFrameSize(fn, callee);
  storeArguments(
      fn, callee,
      fn.callRuntime("slrt_call_in_segment", {fn.module.function(callee), size, fn.where(range, callee.name)}),
      arguments);
  fn.suspend();
  if (fn.source->interruptible)
    unwindIf(fn, fn.ir.CreateICmpEQ(fn.load(fn.ir.getInt32Ty(), fn.inRun(Abi::slangsim_run_call_progress)),
                                    fn.constant(Abi::SLRT_UNWINDING)));
  return takeReceived(fn, callee.result);
}

/// The count makes the limit the same at every -O level. The stack itself may be smaller still, in a host's thread.
void checkRecursion(FunctionContext &fn, SourceRange range) {
  llvm::IRBuilderBase &ir = fn.ir;
  llvm::Value *here = ir.CreateIntrinsic(ir.getPtrTy(), llvm::Intrinsic::frameaddress, {ir.getInt32(0)});
  llvm::Value *tooLow = ir.CreateICmpULT(here, fn.load(ir.getPtrTy(), fn.inRun(Abi::slangsim_run_stack_limit)));
  fn.failIf(ir.CreateOr(ir.CreateICmpUGE(fn.depth, fn.constant(Abi::SLRT_MAX_STACK_DEPTH)), tooLow),
            [&] { fn.callRuntime("slrt_fail_recursion", {fn.where(range)}); });
}

void emitRow(FunctionContext &fn, const hir::BuiltinCall &row, const Values &cells) {
  const std::vector<hir::Table> &tables = fn.program.tables;
  const auto table = std::ranges::find(tables, row.label, &hir::Table::name) - tables.begin();
  fn.emitIf(fn.callRuntime("slrt_takes_rows"), [&] {
    for (size_t i = 0; i < cells.size(); i++)
      fn.callRuntime(row.builtin->symbol, {cells[i], fn.module.constants.typeDescription(row.arguments[i].type)});
    fn.callRuntime("slrt_end_row", {fn.ir.getInt32(table)});
  });
}

} // namespace

Result emit(FunctionContext &fn, const hir::Call &node, const Expr &expr) {
  const hir::Function &callee = *node.function;
  Values arguments = emitArguments(fn, node.arguments, {.disturbs = true});
  if (callee.blocks)
    return {(callee.recursive ? emitRecursiveCall : emitNestedCall)(fn, callee, expr.range, arguments), true};
  if (callee.recursive) checkRecursion(fn, expr.range);
  // A callee is emitted before its callers. If it has no use for its depth, it cannot fail.
  llvm::Function *target = fn.module.function(callee);
  SLANGSIM_ASSERT(callee.recursive || !target->empty());
  const bool canFail = callee.recursive || !target->getArg(1)->use_empty();
  if (canFail) recordCall(fn, callee, expr.range);
  llvm::Value *depth = canFail ? fn.ir.CreateNUWAdd(fn.depth, fn.ir.getInt32(1)) : fn.ir.getInt32(0);
  arguments.insert(arguments.begin(), {fn.run, depth});
  return {fn.ir.CreateCall(target, arguments), true};
}

Result emit(FunctionContext &fn, const hir::Spawn &node, const Expr &expr) {
  const hir::Function &callee = *node.function;
  const Values arguments = emitArguments(fn, node.arguments);
  llvm::Value *process =
      fn.callRuntime("slrt_spawn", {fn.ir.getInt32(processClass(fn.module, callee)), emitFrameSize(fn, callee),
                                    fn.ir.getInt1(callee.reachesRecursiveBlocking), fn.where(expr.range)});
  for (size_t i = 0; i < arguments.size(); i++)
    if (!callee.parameters[i]->fixedTo) retain(fn, arguments[i], callee.parameters[i]->type);
  storeArguments(fn, callee, fn.offset(process, fn.module.abi.size(Abi::slrt_process)), arguments);
  return {process};
}

Values emitBuiltinArguments(FunctionContext &fn, const hir::BuiltinCall &call, Hazard after) {
  Values arguments = emitArguments(fn, call.arguments, after);
  for (const unsigned i : call.arguments.order)
    if (call.builtin->parameter(i).type.form == Form::Variable)
      arguments[i] = fn.box(arguments[i], call.arguments[i].type);
  noteBuiltinAccesses(fn, call, arguments);
  // A callback is two arguments: its function, and then what that captures.
  for (size_t i = arguments.size(); i-- > 0;) {
    if (!call.builtin->parameter(i).type.isCallback()) continue;
    const auto *callback = call.arguments[i].as<hir::Callback>();
    arguments.insert(arguments.begin() + static_cast<ptrdiff_t>(i),
                     callback ? emitCallback(fn.module, *callback) : fn.module.constants.null());
  }
  return arguments;
}

Result emit(FunctionContext &fn, const hir::BuiltinCall &node, const Expr &expr) {
  const hir::Builtin &builtin = *node.builtin;
  if (builtin.has(hir::WAITS)) return emitBlockingCall(fn, expr);
  Values arguments = emitBuiltinArguments(fn, node, {.disturbs = builtin.has(hir::WRITES)});
  if (builtin.has(hir::TABULATES)) {
    emitRow(fn, node, arguments);
    return {};
  }
  if (builtin.has(hir::DESCRIBED))
    arguments.push_back(fn.module.constants.typeDescription(node.arguments.values.back()->type));
  if (builtin.makesChannel()) arguments.push_back(fn.kindOf(expr.type->element));
  const size_t hidden = fn.module.runtime(builtin.symbol)->arg_size() - arguments.size();
  SLANGSIM_ASSERT(hidden <= 2);
  if (hidden == 2) arguments.push_back(fn.where(expr.range, node.label));
  llvm::Value *result =
      hidden ? fn.callRuntime(builtin.symbol, arguments) : fn.callRuntimeWithoutRun(builtin.symbol, arguments);
  return {builtin.result.form == Form::Variable ? fn.unbox(result, expr.type) : result, true};
}

} // namespace slangsim::codegen
