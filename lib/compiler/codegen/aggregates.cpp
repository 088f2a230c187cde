#include "compiler/codegen/aggregates.h"

#include "compiler/codegen/ownership.h"
#include "compiler/codegen/storage.h"
#include "compiler/hir/cycles.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

Result emit(FunctionContext &fn, const hir::NewArray &node, const Expr &expr) {
  const hir::Type *element = expr.type->element;
  const Values values = emitOperands(fn, node.elements);
  llvm::Value *array =
      fn.callRuntime("slrt_array_make", {fn.kindOf(element), fn.ir.getInt64(values.size()), fn.where(expr.range)});
  if (values.size() > 1 && std::ranges::all_of(values, llvm::IsaPred<llvm::Constant>)) {
    // A table of data is copied in one go, however long it is.
    std::vector<llvm::Constant *> items;
    items.reserve(values.size());
    for (llvm::Value *value : values)
      items.push_back(
          llvm::cast<llvm::Constant>(element->is(TypeKind::Bool) ? fn.ir.CreateZExt(value, fn.ir.getInt8Ty()) : value));
    const llvm::Align alignment(fn.module.abi.sizeOf(element));
    fn.ir.CreateMemCpy(elementAddress(fn, array, element, fn.ir.getInt32(0)).pointer, alignment,
                       fn.module.constants.table("elements", items), alignment,
                       values.size() * fn.module.abi.sizeOf(element));
    return {array, true};
  }
  for (size_t i = 0; i < values.size(); i++) {
    retain(fn, values[i], element);
    fn.store(values[i], elementAddress(fn, array, element, fn.ir.getInt64(i)));
  }
  return {array, true};
}

Result emit(FunctionContext &fn, const hir::FilledArray &node, const Expr &expr) {
  const Expr &filler = node.value();
  const Values values =
      filler.type->isShared() ? Values{emitBorrowed(fn, node.length()), nullptr} : emitArguments(fn, node.arguments);
  llvm::Value *length = values[0], *same = values[1];
  llvm::Value *array = fn.callRuntime("slrt_array_make", {fn.kindOf(filler.type), length, fn.where(expr.range)});
  if (const auto *constant = llvm::dyn_cast_or_null<llvm::Constant>(same); constant && constant->isNullValue())
    return {array, true};

  // The filler may wait, and so be interrupted.
  fn.cleanups.push_back({Cleanup::Kind::Value, array});
  llvm::AllocaInst *counter = fn.newSlot(fn.ir.getInt64Ty(), "filled");
  fn.ir.CreateStore(fn.ir.getInt64(0), counter);
  llvm::BasicBlock *test = fn.newBlock("fill");
  fn.fallInto(test);
  llvm::Value *index = fn.ir.CreateLoad(fn.ir.getInt64Ty(), counter);
  fn.emitIf(fn.ir.CreateICmpSLT(index, length), [&] {
    if (same) retain(fn, same, filler.type);
    llvm::Value *value = same ? same : emitWhole(fn, filler);
    fn.store(value, elementAddress(fn, array, filler.type, index));
    fn.ir.CreateStore(fn.ir.CreateNSWAdd(index, fn.ir.getInt64(1)), counter);
    fn.jump(test);
  });
  fn.cleanups.pop_back();
  return {array, true};
}

Result emit(FunctionContext &fn, const hir::NewMap &, const Expr &expr) {
  return {fn.callRuntime("slrt_map_make", {fn.kindOf(expr.type->key), fn.kindOf(expr.type->element)}), true};
}

Result emit(FunctionContext &fn, const hir::NewObject &node, const Expr &expr) {
  const Values values = emitArguments(fn, node.fields);
  const ShapeLayout &shape = fn.module.layouts.shape(expr.type);
  llvm::Value *object =
      hir::canFormCycle(fn.program, expr.type)
          ? fn.callRuntime("slrt_make_tracked", {fn.ir.getInt32(shape.index)})
          : fn.callRuntime("slrt_make", {fn.size(shape.size), fn.kindOf(expr.type), fn.ir.getInt32(shape.index)});
  for (const unsigned field : node.fields.order) {
    retain(fn, values[field], node.fields[field].type);
    fn.store(values[field], fieldAddress(fn, object, {expr.type, field}));
  }
  return {object, true};
}

Result emit(FunctionContext &fn, const hir::NewSignal &node, const Expr &expr) {
  const hir::Type *held = expr.type->element;
  llvm::Value *initial = fn.box(emitBorrowed(fn, *node.initial), held);
  return {fn.callRuntime("slrt_signal_make", {initial, fn.kindOf(held), fn.where(expr.range, node.label)}), true};
}

} // namespace slangsim::codegen
