#include "compiler/codegen/instances.h"

#include "compiler/codegen/ownership.h"
#include "compiler/codegen/statements.h"
#include "compiler/codegen/storage.h"
#include "slangsim.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

namespace {

unsigned instanceBits(const FunctionContext &fn) { return fn.module.abi.value(Abi::SLRT_INSTANCE_BITS); }

llvm::Value *instanceCount(FunctionContext &fn, const hir::Case &choice) {
  return lengthOf(fn, readVariable(fn, *choice.instances->records));
}

void choose(FunctionContext &fn, const hir::Case &choice, llvm::Value *index) {
  fn.ir.CreateStore(index, fn.slots.at(choice.instances->index));
}

} // namespace

llvm::Value *choiceNumber(FunctionContext &fn, size_t position) { return fn.ir.getInt32(position << instanceBits(fn)); }

void collectInstances(FunctionContext &fn, const hir::Case &choice) {
  for (const Stmt *stmt : choice.instances->collect) emit(fn, *stmt);
  llvm::Value *count = instanceCount(fn, choice);
  fn.failIf(fn.ir.CreateICmpUGT(count, choiceNumber(fn, 1)),
            [&] { fn.callRuntime("slrt_fail_case_count", {count, fn.where(choice.range)}); });
}

void checkAnyInstance(FunctionContext &fn, std::span<const hir::Case> cases, SourceRange range) {
  if (std::ranges::any_of(cases, [](const hir::Case &choice) { return !choice.instances; })) return;
  llvm::Value *any = fn.ir.getInt32(0);
  for (const hir::Case &choice : cases) any = fn.ir.CreateOr(instanceCount(fn, choice), any);
  fn.failIf(fn.ir.CreateIsNull(any), [&] { fn.callRuntime("slrt_fail_case_count", {any, fn.where(range)}); });
}

void ifAnyInstance(FunctionContext &fn, const hir::Case &choice, const std::function<void()> &emit) {
  choice.instances ? fn.emitIf(fn.ir.CreateIsNotNull(instanceCount(fn, choice)), emit) : emit();
}

void forEachInstance(FunctionContext &fn, const hir::Case &choice, size_t position,
                     const std::function<void(llvm::Value *)> &emit) {
  if (!choice.instances) return emit(choiceNumber(fn, position));
  llvm::IRBuilderBase &ir = fn.ir;
  choose(fn, choice, ir.getInt32(0));
  llvm::BasicBlock *test = fn.newBlock("instances");
  fn.fallInto(test);
  llvm::Value *index = readVariable(fn, *choice.instances->index);
  fn.emitIf(ir.CreateICmpSLT(index, instanceCount(fn, choice)), [&] {
    const size_t outer = fn.cleanups.size();
    unpackInstance(fn, choice);
    emit(ir.CreateOr(index, choiceNumber(fn, position)));
    closeScope(fn, outer);
    choose(fn, choice, ir.CreateNSWAdd(index, ir.getInt32(1)));
    fn.jump(test);
  });
}

llvm::Value *chooseShortest(FunctionContext &fn, const hir::Case &delay,
                            const std::function<llvm::Value *()> &emitTicks) {
  llvm::IRBuilderBase &ir = fn.ir;
  llvm::AllocaInst *fewest = fn.newSlot(ir.getInt64Ty(), "fewest_ticks"),
                   *best = fn.newSlot(ir.getInt32Ty(), "shortest");
  ir.CreateStore(ir.getInt64(SLANGSIM_FOREVER), fewest);
  ir.CreateStore(ir.getInt32(0), best);
  forEachInstance(fn, delay, 0, [&](llvm::Value *index) {
    llvm::Value *ticks = emitTicks();
    fn.emitIf(ir.CreateICmpSLT(ticks, ir.CreateLoad(ir.getInt64Ty(), fewest)), [&] {
      ir.CreateStore(ticks, fewest);
      ir.CreateStore(index, best);
    });
  });
  choose(fn, delay, ir.CreateLoad(ir.getInt32Ty(), best));
  return ir.CreateLoad(ir.getInt64Ty(), fewest);
}

llvm::Value *takeInstance(FunctionContext &fn, std::span<const hir::Case> cases, llvm::Value *winner) {
  // A delay's instance was chosen before the wait.
  for (const hir::Case &choice : cases)
    if (choice.instances && choice.kind != hir::Case::Kind::Delay)
      choose(fn, choice, fn.ir.CreateAnd(winner, (1U << instanceBits(fn)) - 1));
  // The one negative number that is left, to keep waiting, is all ones.
  return fn.ir.CreateAShr(winner, instanceBits(fn));
}

void unpackInstance(FunctionContext &fn, const hir::Case &choice) {
  if (!choice.instances) return;
  for (const Stmt *stmt : choice.instances->unpack) emit(fn, *stmt);
}

} // namespace slangsim::codegen
