#include "compiler/codegen/steps.h"

#include "compiler/codegen/ownership.h"
#include "compiler/codegen/storage.h"
#include "compiler/hir/walk.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>

namespace slangsim::codegen {

namespace {

llvm::Function *defineStep(ModuleContext &module, const std::string &name) {
  llvm::Type *pointer = llvm::PointerType::getUnqual(module.context);
  return module.define(name, llvm::Type::getVoidTy(module.context), {pointer, pointer});
}

/// The process owns its arguments, which its function borrows as from any caller.
void emitStep(FunctionContext &fn, const hir::Function &source) {
  if (source.isThread() && runsOnce(source)) leaveUnoptimised(*fn.function);
  if (fn.module.options.quick)
    fn.emitIf(fn.callRuntime("slrt_step_in_newer_code", {fn.function->getArg(1), fn.function}),
              [&] { emitReturn(fn, nullptr); });
  llvm::Value *frame = fn.offset(fn.function->getArg(1), fn.module.abi.size(Abi::slrt_process));
  const std::vector<hir::Variable *> &parameters = source.parameters;
  const auto end = [&](llvm::Value *progress) {
    for (size_t i = 0; i < parameters.size(); i++)
      if (!parameters[i]->fixedTo) release(fn, readArgument(fn, source, frame, i), parameters[i]->type);
    fn.callRuntime("slrt_process_end", {emitFrameSize(fn, source), progress});
  };
  if (source.interruptible) {
    llvm::Value *unstarted = fn.ir.CreateIsNull(fn.load(fn.ir.getInt32Ty(), fn.inFrame(frame, 0)));
    fn.emitIf(fn.ir.CreateAnd(unstarted, fn.callRuntime("slrt_is_cancelled")), [&] {
      end(fn.constant(Abi::SLRT_UNWINDING));
      emitReturn(fn, nullptr);
    });
  }
  if (isResumable(source)) {
    llvm::Value *progress = fn.ir.CreateCall(fn.module.function(source), {fn.run, frame, fn.depth});
    fn.emitIf(fn.ir.CreateICmpNE(progress, fn.constant(Abi::SLRT_SUSPENDED)), [&] {
      if (source.result->isCounted())
        fn.emitIf(fn.ir.CreateICmpEQ(progress, fn.constant(Abi::SLRT_RETURNED)),
                  [&] { release(fn, fn.load(fn.ir.getPtrTy(), fn.resultIn(frame)), source.result); });
      end(progress);
    });
  } else {
    Values arguments = {fn.run, fn.depth};
    for (size_t i = 0; i < parameters.size(); i++) arguments.push_back(readArgument(fn, source, frame, i));
    release(fn, fn.ir.CreateCall(fn.module.function(source), arguments), source.result);
    end(fn.constant(Abi::SLRT_RETURNED));
  }
  fn.ir.CreateRetVoid();
}

/// The runtime steps in between the steps of some classes, with slrt_begin_pass or slrt_step_through_segments.
bool canJoin(const ModuleContext &module, const hir::Function &source) {
  return !runsOnce(source) && !source.reachesRecursiveBlocking && !module.passDelay(source);
}

/// A trace and --threads need the runtime's loop. So does a large model, as one huge function is slow to optimise.
bool canHaveOwnLoop(const ModuleContext &module) {
  constexpr unsigned largeModel = 5000;
  const auto isIsolated = [](const auto &processClass) { return processClass.first->isolated; };
  return !module.options.quick && !module.options.observed() && !module.debugInfo &&
         std::ranges::count_if(module.classes, isIsolated) < 2 && module.ir.getInstructionCount() < largeModel;
}

} // namespace

bool runsOnce(const hir::Function &function) {
  if (function.role != hir::Function::Role::Init && function.role != hir::Function::Role::Final) return false;
  bool loops = false;
  hir::forEachStmt(*function.body, [&](const Stmt &stmt) { loops |= stmt.is<hir::Loop>(); });
  hir::forEachCondition(*function.body, [&](const Expr &) { loops = true; });
  return !loops;
}

void leaveUnoptimised(llvm::Function &function) {
  function.addFnAttr(llvm::Attribute::OptimizeNone);
  function.addFnAttr(llvm::Attribute::NoInline);
}

llvm::Value *emitFrameSize(FunctionContext &fn, const hir::Function &source) {
  return fn.ir.CreateLoad(fn.ir.getInt32Ty(), fn.module.frameSize(source));
}

uint32_t processClass(ModuleContext &module, const hir::Function &source) {
  const auto [entry, isNew] = module.classNumbers.try_emplace(&source, module.classes.size());
  if (!isNew) return entry->second;
  FunctionContext fn(module, defineStep(module, source.name + ".step"));
  module.classes.emplace_back(&source, fn.function);
  emitStep(fn, source);
  return entry->second;
}

void joinSteps(ModuleContext &module) {
  if (!canHaveOwnLoop(module)) return;
  FunctionContext fn(module, defineStep(module, "steps"));
  llvm::IRBuilderBase &ir = fn.ir;
  llvm::BasicBlock *entry = ir.GetInsertBlock(), *loop = fn.newBlock("step"), *other = fn.newBlock("other"),
                   *next = fn.newBlock("next");
  fn.fallInto(loop);
  llvm::PHINode *process = ir.CreatePHI(ir.getPtrTy(), 2, "process");
  process->addIncoming(fn.function->getArg(1), entry);
  llvm::SwitchInst *dispatch = ir.CreateSwitch(fn.callRuntimeWithoutRun("slrt_class_number", {process}), other);
  for (auto &[source, step] : module.classes) {
    if (!canJoin(module, *source)) continue;
    ir.SetInsertPoint(fn.newBlock("class"));
    dispatch->addCase(ir.getInt32(module.classNumbers[source]), ir.GetInsertBlock());
    ir.CreateCall(std::exchange(step, fn.function), {fn.run, process});
    ir.CreateBr(next);
  }
  ir.SetInsertPoint(other);
  if (dispatch->getNumCases() == module.classes.size()) {
    ir.CreateUnreachable();
  } else {
    fn.callRuntime("slrt_take_step", {process});
    ir.CreateBr(next);
  }
  ir.SetInsertPoint(next);
  llvm::Value *following = fn.callRuntime("slrt_begin_usual_step");
  process->addIncoming(following, next);
  llvm::BasicBlock *done = fn.newBlock("done");
  ir.CreateCondBr(ir.CreateIsNull(following), done, loop);
  ir.SetInsertPoint(done);
  ir.CreateRetVoid();
}

} // namespace slangsim::codegen
