#include "compiler/codegen/places.h"

#include "compiler/codegen/accesses.h"
#include "compiler/codegen/arithmetic.h"
#include "compiler/codegen/expressions.h"
#include "compiler/codegen/ownership.h"
#include "compiler/codegen/storage.h"
#include "frontend/ast/operators.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

namespace {

/// An array is never null. Saying so lets its length and the address of its elements be loaded before a loop.
llvm::Value *markIfArray(FunctionContext &fn, llvm::Value *value, const hir::Type *type) {
  auto *loaded = llvm::dyn_cast<llvm::LoadInst>(value);
  if (!loaded || !type->is(TypeKind::Array)) return value;
  const auto bytes = [&](uint64_t count) {
    return llvm::MDNode::get(fn.module.context, llvm::ConstantAsMetadata::get(fn.ir.getInt64(count)));
  };
  loaded->setMetadata(llvm::LLVMContext::MD_dereferenceable, bytes(fn.module.abi.size(Abi::slrt_array)));
  loaded->setMetadata(llvm::LLVMContext::MD_align, bytes(fn.module.abi.alignment(Abi::slrt_array)));
  return value;
}

Place emitPlace(FunctionContext &fn, const Expr &expr, Hazard hazard) {
  Expr *container = hir::containerOf(expr), *subscript = hir::subscriptOf(expr);
  if (!subscript) return {expr, container ? emitBorrowed(fn, *container, hazard) : nullptr};
  const Values values = emitOperands(fn, {container, subscript}, hazard);
  return {expr, values[0], values[1]};
}

llvm::Value *boxedKey(FunctionContext &fn, const Place &entry) {
  return fn.box(entry.subscript, hir::subscriptOf(entry.expr)->type);
}

/// Of a global, a field or an element.
Address addressOf(FunctionContext &fn, const Place &place) {
  llvm::IRBuilderBase &ir = fn.ir;
  const Expr &expr = place.expr;
  if (const hir::Variable *variable = hir::variableOf(expr)) return globalAddress(fn, *variable);
  if (const auto *field = expr.as<hir::FieldRef>()) {
    fn.failIf(ir.CreateIsNull(place.container), [&] {
      fn.callRuntime("slrt_fail_unset", {fn.where(expr.range, field->object->type->fields[field->number].name)});
    });
    return fieldAddress(fn, place.container, hir::fieldOf(*field));
  }
  // The address comes first, so that its load is as easy to lift out of a loop as the length's.
  llvm::Value *length = lengthOf(fn, place.container), *index = place.subscript;
  const Address address = elementAddress(fn, place.container, expr.type, index);
  fn.failIf(ir.CreateICmpUGE(index, ir.CreateZExt(length, index->getType())), [&] {
    fn.callRuntime("slrt_fail_index", {ir.CreateSExt(index, ir.getInt64Ty()), length, fn.where(expr.range)});
  });
  return address;
}

Result readPlace(FunctionContext &fn, const Place &place) {
  const Expr &expr = place.expr;
  if (const hir::Variable *variable = hir::variableOf(expr))
    return {markIfArray(fn, readVariable(fn, *variable), expr.type)};
  if (expr.is<hir::EntryRef>())
    return {fn.unbox(fn.callRuntime("slrt_map_get", {place.container, boxedKey(fn, place), fn.where(expr.range)}),
                     expr.type),
            true};
  if (!expr.is<hir::SignalValue>())
    return {markIfArray(fn, fn.load(fn.module.typeOf(expr.type), addressOf(fn, place)), expr.type)};
  if (expr.type->isCounted()) return {fn.callRuntime("slrt_signal_read_string", {place.container}), true};
  return {fn.unbox(fn.callRuntimeWithoutRun("slrt_signal_read", {place.container}), expr.type)};
}

/// Gives what is then in the place.
Result writePlace(FunctionContext &fn, const Place &place, Result value) {
  const Expr &expr = place.expr;
  if (expr.is<hir::EntryRef>()) {
    noteEntryWillBeWritten(fn, place);
    fn.callRuntime("slrt_map_set", {place.container, boxedKey(fn, place), fn.box(value.value, expr.type)});
    return value;
  }
  if (expr.is<hir::SignalValue>()) {
    fn.callRuntime("slrt_signal_write", {place.container, fn.box(value.value, expr.type), fn.where(expr.range)});
    return value;
  }
  if (!value.owned) retain(fn, value.value, expr.type);
  llvm::Value *old = nullptr;
  if (const hir::Variable *variable = hir::variableOf(expr); variable && !variable->isGlobal()) {
    if (expr.type->isCounted()) old = readVariable(fn, *variable);
    fn.ir.CreateStore(value.value, fn.slots.at(variable));
  } else {
    const Address address = addressOf(fn, place);
    if (expr.type->isCounted()) old = fn.load(fn.ir.getPtrTy(), address);
    fn.store(value.value, address);
  }
  if (old) release(fn, old, expr.type);
  return {value.value};
}

/// A key that a map lacks counts as zero.
Result readForUpdate(FunctionContext &fn, const Place &place) {
  if (!place.expr.is<hir::EntryRef>()) return readPlace(fn, place);
  llvm::Value *old =
      fn.callRuntimeWithoutRun("slrt_map_get_or", {place.container, boxedKey(fn, place), fn.ir.getInt64(0)});
  return {fn.unbox(old, place.expr.type), true};
}

/// Gives the statement a reference of its own to the value.
llvm::Value *hold(FunctionContext &fn, Result value, const hir::Type *type) {
  if (!value.owned) retain(fn, value.value, type);
  fn.cleanups.push_back({Cleanup::Kind::Value, value.value});
  return value.value;
}

/// The string `held + tail`, which is to be written to the place at once.
Result emitAppend(FunctionContext &fn, const Place &place, llvm::Value *held, llvm::Value *tail) {
  // Evaluating the tail may have put another string in the place.
  const Result replaced = readForUpdate(fn, place);
  if (replaced.owned) release(fn, replaced.value, place.expr.type);
  return {fn.callRuntime("slrt_string_append", {held, tail, replaced.value}), true};
}

/// The value of an assignment. One like `s = s + a + b` is computed as `s += a + b` is.
Result emitAssigned(FunctionContext &fn, const Place &place, const Expr &value) {
  if (!value.type->is(TypeKind::String)) return emit(fn, value);
  const Expr *head = &value;
  std::vector<Expr *> tails;
  for (; const auto *sum = head->as<hir::Binary>(); head = sum->left) tails.insert(tails.begin(), sum->right);
  if (tails.empty() || head->node.index() != place.expr.node.index() || head->is<hir::SignalValue>())
    return emit(fn, value);
  llvm::Value *held = hold(fn, emit(fn, *head), value.type), *tail = nullptr;
  for (llvm::Value *next : emitOperands(fn, tails))
    tail = tail ? hold(fn, {fn.callRuntime("slrt_string_concat", {tail, next}), true}, value.type) : next;
  return emitAppend(fn, place, held, tail);
}

} // namespace

Result emitRead(FunctionContext &fn, const Expr &place) {
  const Place evaluated = emitPlace(fn, place, {});
  const Result value = readPlace(fn, evaluated);
  noteRead(fn, evaluated);
  return value;
}

Result emit(FunctionContext &fn, const hir::Assign &node, const Expr &expr) {
  // Releasing the old value could free the container or the key, if only that value held them.
  const Place place = emitPlace(fn, *node.place, {expr.disturbs, node.value->rebinds});
  const Result stored = writePlace(fn, place, emitAssigned(fn, place, *node.value));
  noteWrite(fn, place, expr);
  return stored;
}

Result emit(FunctionContext &fn, const hir::Update &node, const Expr &expr) {
  const hir::Type *type = expr.type, *computed = node.value->type;
  const Place place = emitPlace(fn, *node.place, {expr.disturbs, node.value->rebinds});
  // In `total += get(c)`, reading before the wait would lose what others add meanwhile.
  llvm::Value *right = node.value->blocks ? emitBorrowed(fn, *node.value) : nullptr;
  const Result old = readForUpdate(fn, place);
  if (type->isCounted()) hold(fn, old, type);
  if (!right) right = emitBorrowed(fn, *node.value);

  Result updated = type->is(TypeKind::String) && !node.place->is<hir::SignalValue>()
                       ? emitAppend(fn, place, old.value, right)
                       : emitOperation(fn, node.op, computed, emitConvert(fn, old.value, type, computed, expr.range),
                                       right, node.opRange);
  if (type->is(TypeKind::Byte))
    updated.value = fn.module.options.wrapOverflow || ast::isShift(node.op)
                        ? fn.ir.CreateTrunc(updated.value, fn.ir.getInt8Ty())
                        : emitConvert(fn, updated.value, computed, type, expr.range);
  const Result stored = writePlace(fn, place, updated);
  noteWrite(fn, place, expr);
  return node.postfix ? Result{old.value} : stored;
}

Result emit(FunctionContext &fn, const hir::Length &node, const Expr &) {
  llvm::Value *array = emitBorrowed(fn, *node.array);
  noteLengthRead(fn, *node.array, array);
  return {lengthOf(fn, array)};
}

} // namespace slangsim::codegen
