#include "compiler/codegen/function_context.h"

#include "compiler/codegen/debug_info.h"
#include "frontend/source/internal_error.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/MDBuilder.h>

namespace slangsim::codegen {

struct FunctionContext::Builder : llvm::IRBuilder<> {
  using llvm::IRBuilder<>::IRBuilder;
};

FunctionContext::FunctionContext(ModuleContext &module, llvm::Function *function)
    : builder_(std::make_unique<Builder>(module.context)), module(module), program(module.program), function(function),
      ir(*builder_), run(function->getArg(0)), depth(ir.getInt32(0)) {
  ir.SetInsertPoint(newBlock("entry"));
  globals = load(ir.getPtrTy(), inRun(Abi::slangsim_run_globals));
  globals->setName("globals");
  fallInto(newBlock("body"));
}

FunctionContext::~FunctionContext() = default;

llvm::BasicBlock *FunctionContext::newBlock(const char *name) {
  return llvm::BasicBlock::Create(module.context, name, function);
}

void FunctionContext::jump(llvm::BasicBlock *target) {
  ir.CreateBr(target);
  ir.SetInsertPoint(newBlock("unreachable"));
}

void FunctionContext::fallInto(llvm::BasicBlock *block) {
  ir.CreateBr(block);
  block->moveAfter(ir.GetInsertBlock());
  ir.SetInsertPoint(block);
}

void FunctionContext::endUnreachable() {
  ir.CreateUnreachable();
  ir.SetInsertPoint(newBlock("unreachable"));
}

void FunctionContext::emitIf(llvm::Value *condition, const std::function<void()> &then) {
  llvm::BasicBlock *taken = newBlock("then"), *after = newBlock("after");
  ir.CreateCondBr(condition, taken, after);
  ir.SetInsertPoint(taken);
  then();
  fallInto(after);
}

void FunctionContext::failIf(llvm::Value *condition, const std::function<void()> &fail) {
  if (const auto *known = llvm::dyn_cast<llvm::ConstantInt>(condition); known && known->isZero()) return;
  llvm::BasicBlock *failure = newBlock("failure"), *sound = newBlock("sound");
  ir.CreateCondBr(condition, failure, sound, llvm::MDBuilder(module.context).createUnlikelyBranchWeights());
  ir.SetInsertPoint(failure);
  fail();
  ir.CreateUnreachable();
  ir.SetInsertPoint(sound);
}

llvm::AllocaInst *FunctionContext::newSlot(llvm::Type *type, const std::string &name) {
  return new llvm::AllocaInst(type, 0, name, function->getEntryBlock().getTerminator()->getIterator());
}

llvm::Value *FunctionContext::offset(llvm::Value *base, size_t bytes) {
  return bytes ? ir.CreateConstInBoundsGEP1_64(ir.getInt8Ty(), base, bytes) : base;
}

llvm::Value *FunctionContext::load(llvm::Type *type, Address address) {
  const bool isBool = type->isIntegerTy(1);
  llvm::LoadInst *loaded = ir.CreateLoad(isBool ? ir.getInt8Ty() : type, address.pointer);
  loaded->setMetadata(llvm::LLVMContext::MD_tbaa, module.aliasTag(address.region));
  if (!isBool) return loaded;
  loaded->setMetadata(llvm::LLVMContext::MD_range,
                      llvm::MDBuilder(module.context).createRange(llvm::APInt(8, 0), llvm::APInt(8, 2)));
  return ir.CreateTrunc(loaded, type);
}

void FunctionContext::store(llvm::Value *value, Address address) {
  if (value->getType()->isIntegerTy(1)) value = ir.CreateZExt(value, ir.getInt8Ty());
  ir.CreateStore(value, address.pointer)->setMetadata(llvm::LLVMContext::MD_tbaa, module.aliasTag(address.region));
}

llvm::Value *FunctionContext::callRuntime(const std::string &name, Values arguments) {
  arguments.insert(arguments.begin(), run);
  return callRuntimeWithoutRun(name, arguments);
}

llvm::Value *FunctionContext::callRuntimeWithoutRun(const std::string &name, const Values &arguments) {
  llvm::Function *callee = module.runtime(name);
  if (!std::ranges::equal(callee->getFunctionType()->params(), arguments, {}, {}, &llvm::Value::getType))
    throw InternalError("the arguments do not match the declaration of " + name);
  return ir.CreateCall(callee, arguments);
}

llvm::Value *FunctionContext::where(SourceRange range, const std::string &text) {
  return ir.CreateOr(ir.CreateShl(ir.CreateZExt(depth, ir.getInt64Ty()), 32), module.constants.site(range, text));
}

llvm::ConstantInt *FunctionContext::constant(Abi name) { return ir.getInt32(module.abi.value(name)); }

llvm::Value *FunctionContext::size(size_t bytes) { return ir.getIntN(module.abi.size(Abi::slrt_pointer) * 8, bytes); }

llvm::Value *FunctionContext::kindOf(const hir::Type *type) { return ir.getInt32(module.abi.kindOf(type)); }

llvm::Value *FunctionContext::box(llvm::Value *value, const hir::Type *type) {
  if (type->isCounted() || type->is(TypeKind::Float)) return ir.CreateBitOrPointerCast(value, ir.getInt64Ty());
  return ir.CreateIntCast(value, ir.getInt64Ty(), module.abi.sizeOf(type) > 1);
}

llvm::Value *FunctionContext::unbox(llvm::Value *value, const hir::Type *type) {
  llvm::Type *target = module.typeOf(type);
  return target->isIntegerTy() ? ir.CreateTrunc(value, target) : ir.CreateBitOrPointerCast(value, target);
}

void FunctionContext::suspend() {
  SLANGSIM_ASSERT(frame);
  llvm::BasicBlock *before = ir.GetInsertBlock(), *after = newBlock("resume");
  fallInto(after);
  machine.suspensions.push_back({before, after});
}

void FunctionContext::locate(SourceRange range) {
  if (debugScope) module.debugInfo->locate(ir, debugScope, range);
}

} // namespace slangsim::codegen
