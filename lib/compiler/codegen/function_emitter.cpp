// The small tools that all the rest use.
#include "compiler/codegen/function_emitter.h"

#include "compiler/codegen/debug_info.h"
#include "core/run.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/MDBuilder.h>

namespace slangsim::codegen {

struct FunctionEmitter::Builder : llvm::IRBuilder<> {
  using llvm::IRBuilder<>::IRBuilder;
};

FunctionEmitter::FunctionEmitter(ModuleEmitter &module, llvm::Function *function)
    : module_(module), program_(module.program), function_(function),
      builder_(std::make_unique<Builder>(module.context)), ir_(*builder_), run_(function->getArg(0)),
      depth_(ir_.getInt32(0)) {
  ir_.SetInsertPoint(newBlock("entry"));
  globals_ = load(ir_.getPtrTy(), inRun(offsetof(slangsim_run, globals)));
  globals_->setName("globals");
  fallInto(newBlock("body"));
}

FunctionEmitter::~FunctionEmitter() = default;

llvm::BasicBlock *FunctionEmitter::newBlock(const char *name) {
  return llvm::BasicBlock::Create(module_.context, name, function_);
}

void FunctionEmitter::jump(llvm::BasicBlock *target) {
  ir_.CreateBr(target);
  ir_.SetInsertPoint(newBlock("unreachable"));
}

void FunctionEmitter::fallInto(llvm::BasicBlock *block) {
  ir_.CreateBr(block);
  block->moveAfter(ir_.GetInsertBlock());
  ir_.SetInsertPoint(block);
}

void FunctionEmitter::endUnreachable() {
  ir_.CreateUnreachable();
  ir_.SetInsertPoint(newBlock("unreachable"));
}

void FunctionEmitter::emitIf(llvm::Value *condition, const std::function<void()> &then) {
  llvm::BasicBlock *taken = newBlock("then"), *after = newBlock("after");
  ir_.CreateCondBr(condition, taken, after);
  ir_.SetInsertPoint(taken);
  then();
  fallInto(after);
}

void FunctionEmitter::failIf(llvm::Value *condition, const std::function<void()> &fail) {
  if (const auto *known = llvm::dyn_cast<llvm::ConstantInt>(condition); known && known->isZero()) return;
  llvm::BasicBlock *failure = newBlock("failure"), *sound = newBlock("sound");
  ir_.CreateCondBr(condition, failure, sound, llvm::MDBuilder(module_.context).createUnlikelyBranchWeights());
  ir_.SetInsertPoint(failure);
  fail();
  ir_.CreateUnreachable();
  ir_.SetInsertPoint(sound);
}

llvm::AllocaInst *FunctionEmitter::newSlot(llvm::Type *type, const std::string &name) {
  return new llvm::AllocaInst(type, 0, name, function_->getEntryBlock().getTerminator()->getIterator());
}

llvm::Value *FunctionEmitter::offset(llvm::Value *base, size_t bytes) {
  return bytes ? ir_.CreateConstInBoundsGEP1_64(ir_.getInt8Ty(), base, bytes) : base;
}

llvm::Value *FunctionEmitter::load(llvm::Type *type, Address address) {
  const bool isBool = type->isIntegerTy(1);
  llvm::LoadInst *loaded = ir_.CreateLoad(isBool ? ir_.getInt8Ty() : type, address.pointer);
  loaded->setMetadata(llvm::LLVMContext::MD_tbaa, module_.aliasTag(address.region));
  if (!isBool) return loaded;
  loaded->setMetadata(llvm::LLVMContext::MD_range,
                      llvm::MDBuilder(module_.context).createRange(llvm::APInt(8, 0), llvm::APInt(8, 2)));
  return ir_.CreateTrunc(loaded, type);
}

void FunctionEmitter::store(llvm::Value *value, Address address) {
  if (value->getType()->isIntegerTy(1)) value = ir_.CreateZExt(value, ir_.getInt8Ty());
  ir_.CreateStore(value, address.pointer)->setMetadata(llvm::LLVMContext::MD_tbaa, module_.aliasTag(address.region));
}

llvm::Value *FunctionEmitter::callRuntime(const std::string &name, Values arguments) {
  arguments.insert(arguments.begin(), run_);
  return callRuntimeWithoutRun(name, arguments);
}

llvm::Value *FunctionEmitter::callRuntimeWithoutRun(const std::string &name, const Values &arguments) {
  llvm::Function *callee = module_.runtime(name);
  if (!std::ranges::equal(callee->getFunctionType()->params(), arguments, {}, {}, &llvm::Value::getType))
    llvm::report_fatal_error(llvm::Twine("the arguments do not match the declaration of ") + name);
  return ir_.CreateCall(callee, arguments);
}

llvm::Value *FunctionEmitter::where(SourceRange range, const std::string &text) {
  return ir_.CreateOr(ir_.CreateShl(ir_.CreateZExt(depth_, ir_.getInt64Ty()), 32), module_.constants.site(range, text));
}

llvm::Value *FunctionEmitter::kindOf(const hir::Type *type) { return ir_.getInt32(runtimeKind(type)); }

llvm::Value *FunctionEmitter::box(llvm::Value *value, const hir::Type *type) {
  if (type->isCounted() || type->is(TypeKind::Float)) return ir_.CreateBitOrPointerCast(value, ir_.getInt64Ty());
  return ir_.CreateIntCast(value, ir_.getInt64Ty(), sizeOf(type) > 1);
}

llvm::Value *FunctionEmitter::unbox(llvm::Value *value, const hir::Type *type) {
  llvm::Type *target = module_.typeOf(type);
  return target->isIntegerTy() ? ir_.CreateTrunc(value, target) : ir_.CreateBitOrPointerCast(value, target);
}

void FunctionEmitter::locate(SourceRange range) {
  if (debugScope_) module_.debugInfo->locate(ir_, debugScope_, range);
}

} // namespace slangsim::codegen
