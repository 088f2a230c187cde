#include "compiler/codegen/storage.h"

#include "compiler/codegen/debug_info.h"
#include "compiler/codegen/expressions.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/MDBuilder.h>

namespace slangsim::codegen {

Address globalAddress(FunctionContext &fn, const hir::Variable &variable) {
  return {fn.offset(fn.globals, fn.module.layouts.global(variable)), {&variable, 0}};
}

Address fieldAddress(FunctionContext &fn, llvm::Value *object, hir::FieldId field) {
  const auto [type, number] = field;
  return {fn.offset(object, fn.module.layouts.shape(type).offsets[number]), {type, number + 1}};
}

Address elementAddress(FunctionContext &fn, llvm::Value *array, const hir::Type *element, llvm::Value *index) {
  llvm::Value *elements = fn.load(fn.ir.getPtrTy(), {fn.member(array, Abi::slrt_array_elements), elementsRegion});
  llvm::Type *stored = element->is(TypeKind::Bool) ? fn.ir.getInt8Ty() : fn.module.typeOf(element);
  return {fn.ir.CreateInBoundsGEP(stored, elements, index), {element, 0}};
}

llvm::Value *lengthOf(FunctionContext &fn, llvm::Value *array) {
  auto *length =
      llvm::cast<llvm::LoadInst>(fn.load(fn.ir.getInt32Ty(), {fn.member(array, Abi::slrt_array_length), lengthRegion}));
  length->setMetadata(
      llvm::LLVMContext::MD_range,
      llvm::MDBuilder(fn.module.context).createRange(llvm::APInt(32, 0), llvm::APInt::getSignedMinValue(32)));
  return length;
}

llvm::Value *readVariable(FunctionContext &fn, const hir::Variable &variable) {
  llvm::Type *type = fn.module.typeOf(variable.type);
  if (variable.initialiser && variable.initialiser->isConstant() && !variable.assigned && !variable.settable)
    return emit(fn, *variable.initialiser).value;
  if (variable.isGlobal()) return fn.load(type, globalAddress(fn, variable));
  if (const auto slot = fn.slots.find(&variable); slot != fn.slots.end()) return fn.ir.CreateLoad(type, slot->second);
  const size_t number = std::ranges::find(fn.source->parameters, &variable) - fn.source->parameters.begin();
  return fn.frame ? readArgument(fn, *fn.source, fn.frame, number) : fn.function->getArg(number + 2);
}

llvm::Value *readArgument(FunctionContext &fn, const hir::Function &function, llvm::Value *frame, size_t number) {
  const hir::Variable &parameter = *function.parameters[number];
  const std::optional<uint32_t> offset = fn.module.layouts.frame(function).parameters[number];
  return offset ? fn.load(fn.module.typeOf(parameter.type), fn.inFrame(frame, *offset))
                : readVariable(fn, *parameter.fixedTo);
}

void bind(FunctionContext &fn, const hir::Variable &variable, llvm::Value *owned) {
  llvm::AllocaInst *slot = fn.slots[&variable] = fn.newSlot(owned->getType(), variable.name);
  fn.ir.CreateStore(owned, slot);
  if (variable.type->isCounted()) fn.cleanups.push_back({Cleanup::Kind::Variable, slot});
  if (!fn.debugScope || variable.name.empty()) return;
  fn.module.debugInfo->declareLocal(slot, variable, *fn.source, fn.debugScope);
  fn.machine.pinned.push_back(slot);
}

} // namespace slangsim::codegen
