// Making arrays, objects and texts.
#include "compiler/codegen/function_emitter.h"
#include "core/value.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

llvm::Value *FunctionEmitter::emitNewArray(const Expr &expr) {
  const hir::Type *element = expr.type->element;
  const Values values = emitOperands(expr.operands, {});
  llvm::Value *array =
      callRuntime("slrt_array_make", {kindOf(element), ir_.getInt64(values.size()), where(expr.range)});
  if (values.size() > 1 && std::ranges::all_of(values, llvm::IsaPred<llvm::Constant>)) {
    // A table of data is copied in one go, however long it is.
    std::vector<llvm::Constant *> items;
    items.reserve(values.size());
    for (llvm::Value *value : values)
      items.push_back(
          llvm::cast<llvm::Constant>(element->is(TypeKind::Bool) ? ir_.CreateZExt(value, ir_.getInt8Ty()) : value));
    const llvm::Align alignment(sizeOf(element));
    ir_.CreateMemCpy(elementAddress(array, element, ir_.getInt32(0)).pointer, alignment,
                     module_.constants.table("elements", items), alignment, values.size() * sizeOf(element));
    return array;
  }
  for (size_t i = 0; i < values.size(); i++) {
    retain(values[i], element);
    store(values[i], elementAddress(array, element, ir_.getInt64(i)));
  }
  return array;
}

llvm::Value *FunctionEmitter::emitFilledArray(const Expr &expr) {
  const Expr &filler = *expr.operands[1];
  llvm::Value *length = emit(*expr.operands[0]).value;
  llvm::Value *same = filler.type->isShared() ? nullptr : emitBorrowed(filler, {});
  llvm::Value *array = callRuntime("slrt_array_make", {kindOf(filler.type), length, where(expr.range)});
  if (const auto *constant = llvm::dyn_cast_or_null<llvm::Constant>(same); constant && constant->isNullValue())
    return array;

  // The filler may wait, and so be interrupted.
  cleanups_.push_back({Cleanup::Kind::Value, array});
  llvm::AllocaInst *counter = newSlot(ir_.getInt64Ty(), "filled");
  ir_.CreateStore(ir_.getInt64(0), counter);
  llvm::BasicBlock *test = newBlock("fill");
  fallInto(test);
  llvm::Value *index = ir_.CreateLoad(ir_.getInt64Ty(), counter);
  emitIf(ir_.CreateICmpSLT(index, length), [&] {
    if (same) retain(same, filler.type);
    llvm::Value *value = same ? same : emitWhole(filler);
    store(value, elementAddress(array, filler.type, index));
    ir_.CreateStore(ir_.CreateNSWAdd(index, ir_.getInt64(1)), counter);
    jump(test);
  });
  cleanups_.pop_back();
  return array;
}

llvm::Value *FunctionEmitter::emitNewObject(const Expr &expr) {
  const Values values = emitOperands(expr.operands, {});
  const ShapeLayout &shape = module_.layouts.shape(expr.type);
  llvm::Value *object =
      callRuntime("slrt_make", {ir_.getInt64(shape.size), ir_.getInt32(SLRT_OBJECT), ir_.getInt32(shape.index)});
  for (size_t i = 0; i < values.size(); i++) {
    retain(values[i], expr.operands[i]->type);
    store(values[i], fieldAddress(object, expr.type, expr.positions[i]));
  }
  return object;
}

void FunctionEmitter::appendValue(llvm::Value *value, const hir::Type *type, bool exact) {
  if (type->is(TypeKind::String))
    callRuntime("slrt_text_string", {value});
  else
    callRuntime("slrt_text_value", {box(value, type), module_.constants.typeDescription(type), ir_.getInt1(exact)});
}

/// Leaves the text in the run. All operands come first, since they may print or wait, or change one another.
void FunctionEmitter::emitText(const Expr &expr) {
  using Style = hir::TextPiece::Style;
  Values values = emitOperands(expr.operands, {});
  const hir::Type *string = program_.types->get(TypeKind::String);
  for (size_t i = 0; i < values.size(); i++) {
    const Expr &operand = *expr.operands[i];
    notePrinted(operand, values[i]);
    if (!expr.pieces[i].conversion.ends_with('s') || operand.type == string) continue;
    appendValue(values[i], operand.type, true);
    values[i] = callRuntime("slrt_text_take");
    cleanups_.push_back({Cleanup::Kind::Value, values[i]});
  }
  for (size_t i = 0; i < expr.pieces.size(); i++) {
    const auto &[literal, style, conversion] = expr.pieces[i];
    if (!literal.empty())
      callRuntime("slrt_text_append", {module_.constants.cString(literal), ir_.getInt64(literal.size())});
    if (style == Style::None) continue;
    const hir::Type *type = conversion.ends_with('s') ? string : expr.operands[i]->type;
    if (style != Style::Formatted) {
      appendValue(values[i], type, style == Style::Exact);
      continue;
    }
    const bool isUnsigned = std::string_view("uxXo").find(conversion.back()) != std::string_view::npos;
    llvm::Value *boxed = isUnsigned ? ir_.CreateZExt(values[i], ir_.getInt64Ty()) : box(values[i], type);
    callRuntime("slrt_text_formatted", {module_.constants.cString(conversion), boxed,
                                        type->isInteger() ? ir_.getInt32(SLRT_LONG) : kindOf(type)});
  }
}

} // namespace slangsim::codegen
