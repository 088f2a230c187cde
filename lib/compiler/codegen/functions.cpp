// Whole functions: the model's own, and those through which the runtime enters them.
#include "compiler/codegen/debug_info.h"
#include "compiler/codegen/function_emitter.h"
#include "compiler/hir/walk.h"
#include "scheduler/process.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace slangsim::codegen {

using Role = hir::Function::Role;

/// For code that runs once: optimising it would take longer than running it.
static void leaveUnoptimised(llvm::Function &function) {
  function.addFnAttr(llvm::Attribute::OptimizeNone);
  function.addFnAttr(llvm::Attribute::NoInline);
}

static bool runsOnce(const hir::Function &function) {
  bool loops = false;
  hir::forEachStmt(*function.body, [&](const Stmt &stmt) {
    loops |= stmt.kind == Stmt::Kind::Loop || std::ranges::count(stmt.cases, hir::Case::Kind::Until, &hir::Case::kind);
  });
  return !loops && (function.role == Role::Init || function.role == Role::Final);
}

void FunctionEmitter::bindParameters(const hir::Function &source) {
  for (const hir::Variable *parameter : source.parameters) {
    if (!parameter->assigned && !debugScope_) continue;
    llvm::Value *value = readVariable(*parameter);
    retain(value, parameter->type);
    bind(*parameter, value);
  }
}

/// Only one callee is active at a time, so they share the room. A recursive one has a segment instead.
void FunctionEmitter::reserveCalleeFrame(const hir::Function &source) {
  uint32_t largest = 0;
  for (const hir::Function *callee : source.callees)
    if (callee->blocks && !callee->recursive) largest = std::max(largest, module_.layouts.frame(*callee).packer.size());
  calleeFrame_ = module_.layouts.frame(source).packer.add(largest);
}

void FunctionEmitter::emitPasses(const hir::Function &source) {
  const auto passDelay = module_.passDelay(source);
  llvm::BasicBlock *pass = newBlock("pass"), *begun = newBlock("begun");
  endOfPass_ = {newBlock("end_of_pass"), cleanups_.size()};
  fallInto(pass);
  Stmt rest = *source.body;
  if (passDelay) {
    emit(*passDelay->first);
    rest.children.erase(rest.children.begin());
  }
  fallInto(begun);
  emit(rest);
  fallInto(endOfPass_->block);
  locate({});
  if (!source.blocks) {
    const Expr unit{.kind = Expr::Kind::Constant, .type = program_.types->get(TypeKind::Long), .integer = 1};
    emitDelay(unit, source.range);
  }
  // A trace shows every step.
  if (!module_.options.observed()) emitIf(callRuntime("slrt_skip_yield"), [&] { jump(pass); });
  callRuntime(passDelay ? "slrt_yield_into_pass" : "slrt_yield");
  suspend();
  if (program_.interruptible) unwindIf(callRuntime("slrt_is_cancelled"));
  jump(passDelay ? begun : pass);
}

void FunctionEmitter::emitReturn(llvm::Value *value) {
  runCleanups(0);
  if (frame_ && value) store(box(value, source_->result), inFrame(frame_, SLRT_FRAME_RESULT));
  if (frame_)
    ir_.CreateRet(ir_.getInt32(SLRT_RETURNED));
  else if (value)
    ir_.CreateRet(value);
  else
    ir_.CreateRetVoid();
  ir_.SetInsertPoint(newBlock("unreachable"));
}

void FunctionEmitter::emitFunction(const hir::Function &source) {
  source_ = &source;
  recording_ = source.watched;
  if (runsOnce(source)) leaveUnoptimised(*function_);
  if (isResumable(source)) {
    frame_ = function_->getArg(1);
    frame_->setName("frame");
    reserveCalleeFrame(source);
  }
  if (source.role == Role::Function) depth_ = function_->getArg(frame_ ? 2 : 1);
  if (module_.debugInfo) {
    debugScope_ = module_.debugInfo->beginFunction(function_, source.name, source.range);
    module_.debugInfo->declareGlobals(function_, globals_, source.role != Role::Function);
    locate({});
  }
  bindParameters(source);
  if (source.role == Role::Always)
    emitPasses(source);
  else
    emit(*source.body);

  if (source.body->range.valid()) locate({source.body->range.end - 1, source.body->range.end});
  if (source.result->is(TypeKind::Void))
    emitReturn(nullptr);
  else
    callRuntime("slrt_fail_no_return", {where(source.range, source.name)});
  ir_.CreateUnreachable();
  if (!frame_) {
    llvm::EliminateUnreachableBlocks(*function_);
    return;
  }
  machine_.function = function_;
  machine_.frameTag = module_.aliasTag(frameRegion);
  lowerStateMachine(machine_, module_.layouts.frame(source).packer);
}

/// The process owns its arguments, which its function borrows as from any caller.
void FunctionEmitter::emitStep(const hir::Function &source) {
  if (source.isThread() && runsOnce(source)) leaveUnoptimised(*function_);
  llvm::Value *frame = offset(function_->getArg(1), sizeof(slrt_process));
  const std::vector<uint32_t> &offsets = module_.layouts.frame(source).parameters;
  const auto argument = [&](size_t i) {
    return load(module_.typeOf(source.parameters[i]->type), inFrame(frame, offsets[i]));
  };
  const auto end = [&](llvm::Value *progress) {
    for (size_t i = 0; i < offsets.size(); i++) release(argument(i), source.parameters[i]->type);
    callRuntime("slrt_process_end", {progress});
  };
  if (program_.interruptible) {
    llvm::Value *unstarted = ir_.CreateIsNull(load(ir_.getInt32Ty(), inFrame(frame, 0)));
    emitIf(ir_.CreateAnd(unstarted, callRuntime("slrt_is_cancelled")), [&] {
      end(ir_.getInt32(SLRT_UNWINDING));
      emitReturn(nullptr);
    });
  }
  if (isResumable(source)) {
    llvm::Value *progress = ir_.CreateCall(module_.function(source), {run_, frame, depth_});
    emitIf(ir_.CreateICmpNE(progress, ir_.getInt32(SLRT_SUSPENDED)), [&] {
      if (source.result->isCounted())
        emitIf(ir_.CreateICmpEQ(progress, ir_.getInt32(SLRT_RETURNED)),
               [&] { release(load(ir_.getPtrTy(), inFrame(frame, SLRT_FRAME_RESULT)), source.result); });
      end(progress);
    });
  } else {
    Values arguments = {run_, depth_};
    for (size_t i = 0; i < offsets.size(); i++) arguments.push_back(argument(i));
    release(ir_.CreateCall(module_.function(source), arguments), source.result);
    end(ir_.getInt32(SLRT_RETURNED));
  }
  ir_.CreateRetVoid();
}

void FunctionEmitter::emitFilter(const hir::Function &source) {
  ir_.CreateRet(ir_.CreateCall(module_.function(source),
                               {run_, depth_, unbox(function_->getArg(1), source.parameters[0]->type)}));
}

/// Takes the host's value, or else gives the host the default. The setting shares the param's reference.
llvm::Value *FunctionEmitter::emitParam(const hir::Variable &param, size_t index) {
  llvm::Value *setting =
      offset(load(ir_.getPtrTy(), inRun(offsetof(slangsim_run, params))), index * sizeof(slrt_param_setting));
  const Address isSet{offset(setting, offsetof(slrt_param_setting, is_set)), paramsRegion};
  const Address value{offset(setting, offsetof(slrt_param_setting, value)), paramsRegion};
  emitIf(ir_.CreateNot(load(ir_.getInt1Ty(), isSet)), [&] {
    store(box(emitWhole(*param.initialiser), param.type), value);
    store(ir_.getTrue(), isSet);
  });
  return unbox(load(ir_.getInt64Ty(), value), param.type);
}

void FunctionEmitter::emitGlobal(const hir::Variable &variable, llvm::Value *value) {
  if (hir::isImmortal(variable)) callRuntimeWithoutRun("slrt_make_immortal", {value});
  store(value, globalAddress(variable));
}

void FunctionEmitter::emitStart() {
  leaveUnoptimised(*function_);
  if (module_.debugInfo) debugScope_ = module_.debugInfo->beginFunction(function_, "initialisers", program_.range);
  std::unordered_map<const hir::Variable *, size_t> paramNumbers;
  for (const hir::Variable *constant : program_.constants)
    if (constant->settable) paramNumbers.emplace(constant, paramNumbers.size());
  for (const auto *globals : {&program_.constantOrder, &program_.variables}) {
    for (const hir::Variable *variable : *globals) {
      locate(variable->range);
      emitGlobal(*variable,
                 variable->settable ? emitParam(*variable, paramNumbers[variable]) : emitWhole(*variable->initialiser));
    }
  }
  locate({});
  for (const Role role : {Role::Init, Role::Always})
    for (const hir::Function *thread : program_.threads)
      if (thread->role == role) callRuntime("slrt_spawn_thread", {ir_.getInt32(module_.processClass(*thread))});
  ir_.CreateRetVoid();
}

void FunctionEmitter::emitFinish() {
  leaveUnoptimised(*function_);
  uint32_t number = 0;
  for (const hir::Function *thread : program_.threads)
    if (thread->role == Role::Final)
      emitIf(ir_.CreateICmpEQ(function_->getArg(1), ir_.getInt32(number++)),
             [&] { ir_.CreateCall(module_.function(*thread), {run_, depth_}); });
  ir_.CreateRetVoid();
}

} // namespace slangsim::codegen
