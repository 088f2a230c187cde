// Reading and assigning variables, fields, elements, entries and signals.
//
// An element's bounds are checked, and its address taken, at the moment of the access: in `a[i] = f()`, the call may
// grow or shrink `a`.
#include "compiler/codegen/debug_info.h"
#include "compiler/codegen/function_emitter.h"
#include "core/value.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/MDBuilder.h>

namespace slangsim::codegen {

using Kind = Expr::Kind;

/// An array is never null. Saying so lets its length and the address of its elements be loaded before a loop.
static llvm::Value *markIfArray(llvm::Value *value, const hir::Type *type) {
  auto *loaded = llvm::dyn_cast<llvm::LoadInst>(value);
  if (!loaded || !type->is(TypeKind::Array)) return value;
  llvm::LLVMContext &context = loaded->getContext();
  const auto bytes = [&](uint64_t count) {
    return llvm::MDNode::get(
        context, llvm::ConstantAsMetadata::get(llvm::ConstantInt::get(llvm::Type::getInt64Ty(context), count)));
  };
  loaded->setMetadata(llvm::LLVMContext::MD_dereferenceable, bytes(sizeof(slrt_array)));
  loaded->setMetadata(llvm::LLVMContext::MD_align, bytes(alignof(slrt_array)));
  return value;
}

FunctionEmitter::Place FunctionEmitter::emitPlace(const Expr &expr, Hazard hazard) {
  const Values values = emitOperands(expr.operands, hazard);
  return {expr, values.empty() ? nullptr : values[0], values.size() < 2 ? nullptr : values[1]};
}

FunctionEmitter::Address FunctionEmitter::globalAddress(const hir::Variable &variable) {
  return {offset(globals_, module_.layouts.global(variable)), {&variable, 0}};
}

FunctionEmitter::Address FunctionEmitter::fieldAddress(llvm::Value *object, const hir::Type *type, unsigned field) {
  return {offset(object, module_.layouts.shape(type).offsets[field]), {type, field + 1}};
}

FunctionEmitter::Address FunctionEmitter::elementAddress(llvm::Value *array, const hir::Type *element,
                                                         llvm::Value *index) {
  llvm::Value *elements = load(ir_.getPtrTy(), {offset(array, offsetof(slrt_array, elements)), elementsRegion});
  llvm::Type *stored = element->is(TypeKind::Bool) ? ir_.getInt8Ty() : module_.typeOf(element);
  return {ir_.CreateInBoundsGEP(stored, elements, index), {element, 0}};
}

llvm::Value *FunctionEmitter::lengthOf(llvm::Value *array) {
  auto *length =
      llvm::cast<llvm::LoadInst>(load(ir_.getInt32Ty(), {offset(array, offsetof(slrt_array, length)), lengthRegion}));
  length->setMetadata(
      llvm::LLVMContext::MD_range,
      llvm::MDBuilder(module_.context).createRange(llvm::APInt(32, 0), llvm::APInt::getSignedMinValue(32)));
  return length;
}

/// Of a global, a field or an element.
FunctionEmitter::Address FunctionEmitter::addressOf(const Place &place) {
  const Expr &expr = place.expr;
  if (expr.kind == Kind::Variable) return globalAddress(*expr.variable);
  if (expr.kind == Kind::Field) {
    const auto [type, field] = hir::fieldOf(expr);
    failIf(ir_.CreateIsNull(place.container), [&] {
      callRuntime("slrt_fail_unset", {where(expr.range, expr.operands[0]->type->fields[expr.integer].name)});
    });
    return fieldAddress(place.container, type, field);
  }
  // The address comes first, so that its load is as easy to lift out of a loop as the length's.
  llvm::Value *length = lengthOf(place.container);
  const Address address = elementAddress(place.container, expr.type, place.index);
  failIf(ir_.CreateICmpUGE(place.index, ir_.CreateZExt(length, place.index->getType())), [&] {
    callRuntime("slrt_fail_index", {ir_.CreateSExt(place.index, ir_.getInt64Ty()), length, where(expr.range)});
  });
  return address;
}

llvm::Value *FunctionEmitter::readVariable(const hir::Variable &variable) {
  llvm::Type *type = module_.typeOf(variable.type);
  if (variable.initialiser && variable.initialiser->kind == Kind::Constant && !variable.assigned && !variable.settable)
    return emitConstant(*variable.initialiser);
  if (variable.isGlobal()) return load(type, globalAddress(variable));
  if (const auto slot = slots_.find(&variable); slot != slots_.end()) return ir_.CreateLoad(type, slot->second);
  const size_t number = std::ranges::find(source_->parameters, &variable) - source_->parameters.begin();
  return frame_ ? load(type, inFrame(frame_, module_.layouts.frame(*source_).parameters[number]))
                : function_->getArg(number + 2);
}

FunctionEmitter::Result FunctionEmitter::read(const Place &place) {
  const Expr &expr = place.expr;
  switch (expr.kind) {
  case Kind::Variable: return {markIfArray(readVariable(*expr.variable), expr.type)};
  case Kind::Entry:
    return {unbox(callRuntime("slrt_map_get",
                              {place.container, box(place.index, expr.operands[1]->type), where(expr.range)}),
                  expr.type),
            true};
  case Kind::SignalValue:
    if (expr.type->isCounted()) return {callRuntime("slrt_signal_read_string", {place.container}), true};
    return {unbox(callRuntimeWithoutRun("slrt_signal_read", {place.container}), expr.type)};
  default: return {markIfArray(load(module_.typeOf(expr.type), addressOf(place)), expr.type)};
  }
}

FunctionEmitter::Result FunctionEmitter::write(const Place &place, Result value) {
  const Expr &expr = place.expr;
  if (expr.kind == Kind::Entry) {
    noteEntryWillBeWritten(place);
    callRuntime("slrt_map_set",
                {place.container, box(place.index, expr.operands[1]->type), box(value.value, expr.type)});
    return value;
  }
  if (expr.kind == Kind::SignalValue) {
    callRuntime("slrt_signal_write", {place.container, box(value.value, expr.type), where(expr.range)});
    return value;
  }
  if (!value.owned) retain(value.value, expr.type);
  llvm::Value *old = nullptr;
  if (expr.kind == Kind::Variable && !expr.variable->isGlobal()) {
    if (expr.type->isCounted()) old = readVariable(*expr.variable);
    ir_.CreateStore(value.value, slots_.at(expr.variable));
  } else {
    const Address address = addressOf(place);
    if (expr.type->isCounted()) old = load(ir_.getPtrTy(), address);
    store(value.value, address);
  }
  if (old) release(old, expr.type);
  return {value.value};
}

FunctionEmitter::Result FunctionEmitter::emitRead(const Expr &expr) {
  const Place place = emitPlace(expr, {});
  const Result value = read(place);
  noteRead(place);
  return value;
}

FunctionEmitter::Result FunctionEmitter::emitAssign(const Expr &expr) {
  const Expr &source = *expr.operands[1];
  // Releasing the old value could free the container or the key, if only that value held them.
  const Place place = emitPlace(*expr.operands[0], {expr.disturbs, source.rebinds});
  const Result stored = write(place, emit(source));
  noteWrite(place, expr);
  return stored;
}

FunctionEmitter::Result FunctionEmitter::emitUpdate(const Expr &expr) {
  const Expr &target = *expr.operands[0], &operand = *expr.operands[1];
  const Place place = emitPlace(target, {expr.disturbs, operand.rebinds});
  // In `total += get(c)`, reading before the wait would lose what others add meanwhile.
  llvm::Value *right = operand.blocks ? emitBorrowed(operand, {}) : nullptr;
  Result old;
  if (target.kind == Kind::Entry) {
    llvm::Value *key = box(place.index, target.operands[1]->type);
    old = {unbox(callRuntimeWithoutRun("slrt_map_get_or", {place.container, key, ir_.getInt64(0)}), target.type), true};
  } else {
    old = read(place);
  }
  if (target.type->isCounted()) {
    if (!old.owned) retain(old.value, target.type);
    cleanups_.push_back({Cleanup::Kind::Value, old.value});
  }
  if (!right) right = emitBorrowed(operand, {});

  Result updated = emitBinary(expr, emitConvert(old.value, target.type, operand.type, expr.range), right);
  if (target.type->is(TypeKind::Byte))
    updated.value = module_.options.wrapOverflow ? ir_.CreateTrunc(updated.value, ir_.getInt8Ty())
                                                 : emitConvert(updated.value, operand.type, target.type, expr.range);
  const Result stored = write(place, updated);
  noteWrite(place, expr);
  return expr.postfix ? Result{old.value} : stored;
}

void FunctionEmitter::bind(const hir::Variable &variable, llvm::Value *owned) {
  llvm::AllocaInst *slot = slots_[&variable] = newSlot(owned->getType(), variable.name);
  ir_.CreateStore(owned, slot);
  if (variable.type->isCounted()) cleanups_.push_back({Cleanup::Kind::Variable, slot});
  if (!debugScope_ || variable.name.empty()) return;
  module_.debugInfo->declareLocal(slot, variable, *source_, debugScope_);
  machine_.pinned.push_back(slot);
}

} // namespace slangsim::codegen
