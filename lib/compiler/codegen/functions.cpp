#include "compiler/codegen/functions.h"

#include "compiler/codegen/debug_info.h"
#include "compiler/codegen/ownership.h"
#include "compiler/codegen/statements.h"
#include "compiler/codegen/steps.h"
#include "compiler/codegen/storage.h"
#include "compiler/codegen/waits.h"
#include "frontend/source/internal_error.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace slangsim::codegen {

using Role = hir::Function::Role;

namespace {

void bindParameters(FunctionContext &fn, const hir::Function &source) {
  for (const hir::Variable *parameter : source.parameters) {
    if (!parameter->assigned && !fn.debugScope) continue;
    llvm::Value *value = readVariable(fn, *parameter);
    retain(fn, value, parameter->type);
    bind(fn, *parameter, value);
  }
}

/// Only one callee is active at a time, so they share the room. A recursive one has a segment instead.
void reserveCalleeFrame(FunctionContext &fn, const hir::Function &source) {
  uint32_t largest = 0;
  for (const hir::Function *callee : source.callees)
    if (callee->blocks && !callee->recursive)
      largest = std::max(largest, fn.module.layouts.frame(*callee).packer.size());
  fn.calleeFrame = fn.module.layouts.frame(source).packer.add(largest);
}

void emitPasses(FunctionContext &fn, const hir::Function &source) {
  const auto passDelay = fn.module.passDelay(source);
  llvm::BasicBlock *pass = fn.newBlock("pass"), *begun = fn.newBlock("begun");
  fn.endOfPass = {fn.newBlock("end_of_pass"), fn.cleanups.size()};
  fn.fallInto(pass);
  Stmt rest = *source.body;
  if (passDelay) {
    emit(fn, *passDelay->first);
    std::vector<Stmt *> &statements = rest.as<hir::Block>()->statements;
    statements.erase(statements.begin());
  }
  fn.fallInto(begun);
  emit(fn, rest);
  fn.fallInto(fn.endOfPass->block);
  fn.locate({});
  if (!source.blocks) {
    Expr unit{{hir::IntegerConstant{1}}, fn.program.types->get(TypeKind::Long)};
    emit(fn, hir::Delay{&unit}, source.range);
  }
  // A trace shows every step.
  if (!fn.module.options.observed()) fn.emitIf(fn.callRuntime("slrt_skip_yield"), [&] { fn.jump(pass); });
  fn.callRuntime(passDelay ? "slrt_yield_into_pass" : "slrt_yield");
  fn.suspend();
  if (source.interruptible) unwindIf(fn, fn.callRuntime("slrt_is_cancelled"));
  fn.jump(passDelay ? begun : pass);
}

/// Takes the host's value, or else gives the host the default. The setting shares the param's reference.
llvm::Value *emitParam(FunctionContext &fn, const hir::Variable &param, size_t index) {
  llvm::Value *setting = fn.offset(fn.load(fn.ir.getPtrTy(), fn.inRun(Abi::slangsim_run_params)),
                                   index * fn.module.abi.size(Abi::slrt_param_setting));
  const Address isSet{fn.member(setting, Abi::slrt_param_setting_is_set), paramsRegion};
  const Address value{fn.member(setting, Abi::slrt_param_setting_value), paramsRegion};
  fn.emitIf(fn.ir.CreateNot(fn.load(fn.ir.getInt1Ty(), isSet)), [&] {
    fn.store(fn.box(emitWhole(fn, *param.initialiser), param.type), value);
    fn.store(fn.ir.getTrue(), isSet);
    if (fn.program.params.at(&param).low)
      fn.callRuntime("slrt_check_default", {fn.size(index), fn.where(param.initialiser->range)});
  });
  return fn.unbox(fn.load(fn.ir.getInt64Ty(), value), param.type);
}

void emitGlobal(FunctionContext &fn, const hir::Variable &variable, llvm::Value *value) {
  if (hir::isImmortal(variable)) fn.callRuntimeWithoutRun("slrt_make_immortal", {value});
  fn.store(value, globalAddress(fn, variable));
}

} // namespace

void emitFunction(ModuleContext &module, const hir::Function &source) {
  const WorkingOn place(source.range);
  FunctionContext fn(module, module.function(source));
  fn.source = &source;
  fn.recording = source.watched;
  if (runsOnce(source)) leaveUnoptimised(*fn.function);
  if (isResumable(source)) {
    fn.frame = fn.function->getArg(1);
    fn.frame->setName("frame");
    reserveCalleeFrame(fn, source);
  }
  if (source.role == Role::Function) fn.depth = fn.function->getArg(fn.frame ? 2 : 1);
  if (module.debugInfo) {
    fn.debugScope = module.debugInfo->beginFunction(fn.function, source.name, source.range);
    module.debugInfo->declareGlobals(fn.function, fn.globals, source.role != Role::Function);
    fn.locate({});
  }
  bindParameters(fn, source);
  if (source.role == Role::Always)
    emitPasses(fn, source);
  else
    emit(fn, *source.body);

  if (source.body->range.valid()) fn.locate({source.body->range.end - 1, source.body->range.end});
  if (source.result->is(TypeKind::Void))
    emitReturn(fn, nullptr);
  else
    fn.callRuntime("slrt_fail_no_return", {fn.where(source.range, source.name)});
  fn.ir.CreateUnreachable();
  SLANGSIM_ASSERT(fn.breaks.empty() && fn.handlers.empty());
  if (!fn.frame) {
    llvm::EliminateUnreachableBlocks(*fn.function);
    return;
  }
  fn.machine.function = fn.function;
  fn.machine.frameTag = module.aliasTag(frameRegion);
  fn.machine.suspended = fn.constant(Abi::SLRT_SUSPENDED);
  lowerStateMachine(fn.machine, module.layouts.frame(source).packer);
}

llvm::Function *emitCallback(ModuleContext &module, const hir::Callback &callback) {
  const hir::Function &source = *callback.function;
  llvm::Function *&known = module.callbacks[&source];
  if (known) return known;
  llvm::Type *pointer = llvm::PointerType::getUnqual(module.context), *value = llvm::Type::getInt64Ty(module.context);
  FunctionContext fn(module, module.define("callback", value, {pointer, pointer, value}));
  Values arguments = {fn.run, fn.depth, fn.unbox(fn.function->getArg(2), source.parameters[0]->type)};
  const hir::Type *captures = callback.captures->type;
  for (unsigned i = 0; i < captures->fields.size(); i++)
    arguments.push_back(
        fn.load(module.typeOf(captures->fields[i].type), fieldAddress(fn, fn.function->getArg(1), {captures, i})));
  fn.ir.CreateRet(fn.box(fn.ir.CreateCall(module.function(source), arguments), source.result));
  return known = fn.function;
}

llvm::Function *emitStart(ModuleContext &module) {
  llvm::LLVMContext &context = module.context;
  FunctionContext fn(module,
                     module.define("main", llvm::Type::getVoidTy(context), {llvm::PointerType::getUnqual(context)}));
  leaveUnoptimised(*fn.function);
  if (module.debugInfo) fn.debugScope = module.debugInfo->beginFunction(fn.function, "initialisers", fn.program.range);
  std::unordered_map<const hir::Variable *, size_t> paramNumbers;
  for (const hir::Variable *constant : fn.program.constants)
    if (constant->settable) paramNumbers.emplace(constant, paramNumbers.size());
  for (const auto *globals : {&fn.program.constantOrder, &fn.program.variables}) {
    for (const hir::Variable *variable : *globals) {
      fn.locate(variable->range);
      emitGlobal(fn, *variable,
                 variable->settable ? emitParam(fn, *variable, paramNumbers[variable])
                                    : emitWhole(fn, *variable->initialiser));
    }
  }
  fn.locate({});
  for (const Role role : {Role::Init, Role::Always})
    for (const hir::Function *thread : fn.program.threads)
      if (thread->role == role) fn.callRuntime("slrt_spawn_thread", {fn.ir.getInt32(processClass(module, *thread))});
  fn.ir.CreateRetVoid();
  return fn.function;
}

llvm::Function *emitFinish(ModuleContext &module) {
  llvm::LLVMContext &context = module.context;
  FunctionContext fn(module, module.define("finish", llvm::Type::getVoidTy(context),
                                           {llvm::PointerType::getUnqual(context), llvm::Type::getInt32Ty(context)}));
  leaveUnoptimised(*fn.function);
  uint32_t number = 0;
  for (const hir::Function *thread : fn.program.threads)
    if (thread->role == Role::Final)
      fn.emitIf(fn.ir.CreateICmpEQ(fn.function->getArg(1), fn.ir.getInt32(number++)),
                [&] { fn.ir.CreateCall(module.function(*thread), {fn.run, fn.depth}); });
  fn.ir.CreateRetVoid();
  return fn.function;
}

} // namespace slangsim::codegen
