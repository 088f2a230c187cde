#include "compiler/codegen/accesses.h"

#include "compiler/codegen/storage.h"
#include "slangsim_inspect.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

using ast::BinaryOp;

namespace {

/// Whether two expressions are sure to name one place or value.
bool isSame(const Expr *a, const Expr *b) {
  if (!a || !b) return a == b;
  return a->node.index() == b->node.index() &&
         a->visit([&]<hir::AnyOf<hir::IntegerConstant, hir::FloatConstant, hir::StringConstant> Kind>(
                      const Kind &node) { return node.value == b->as<Kind>()->value; },
                  [&](const hir::Convert &node) { return isSame(node.operand, b->as<hir::Convert>()->operand); },
                  [&](const hir::FieldRef &node) {
                    return node.number == b->as<hir::FieldRef>()->number && isSame(node.object, hir::containerOf(*b));
                  },
                  [&](const auto &) {
                    return a->isPlace() && hir::variableOf(*a) == hir::variableOf(*b) &&
                           isSame(hir::containerOf(*a), hir::containerOf(*b)) &&
                           isSame(hir::subscriptOf(*a), hir::subscriptOf(*b));
                  });
}

slangsim_access accessOf(BinaryOp op, const hir::Type *type) {
  if (!type->isNumber() || op > BinaryOp::Multiply) return SLANGSIM_WRITE;
  return op == BinaryOp::Multiply ? SLANGSIM_MULTIPLY : SLANGSIM_ADD;
}

/// An update commutes with another only if nothing looks at its value.
slangsim_access accessOf(const FunctionContext &fn, const Expr &assignment) {
  if (&assignment != fn.discarded) return SLANGSIM_WRITE;
  if (const auto *update = assignment.as<hir::Update>()) return accessOf(update->op, assignment.type);
  return fn.accumulator ? accessOf(assignment.as<hir::Assign>()->value->as<hir::Binary>()->op, assignment.type)
                        : SLANGSIM_WRITE;
}

std::string textOf(const FunctionContext &fn, const Expr &expr) {
  return expr.range.valid() ? std::string(fn.module.sources.text(expr.range)) : "";
}

llvm::Value *slotOfKey(FunctionContext &fn, llvm::Value *boxed, const hir::Type *type) {
  return fn.callRuntimeWithoutRun("slrt_slot_of_key", {boxed, fn.kindOf(type)});
}

llvm::Value *watchSlot(FunctionContext &fn, Abi name) { return fn.ir.getInt64(fn.module.abi.value(name)); }

/// The owner and slot of a place, as runtime/scheduler/watch.h has them; empty if no condition can depend on it.
Values watchedSlot(FunctionContext &fn, const Place &place) {
  const Expr &expr = place.expr;
  if (expr.is<hir::SignalValue>()) return {place.container, watchSlot(fn, Abi::SLRT_EVERYTHING)};
  if (const hir::Variable *variable = hir::variableOf(expr)) {
    if (variable->watched) return {fn.module.constants.null(), fn.ir.getInt64(fn.module.layouts.global(*variable))};
  } else if (const auto *field = expr.as<hir::FieldRef>()) {
    if (fn.program.watchedFields.contains(hir::fieldOf(*field)))
      return {place.container, fn.ir.getInt64(field->number)};
  } else if (fn.program.watchedContainers.contains(hir::containerOf(expr)->type)) {
    const hir::Type *key = hir::subscriptOf(expr)->type;
    llvm::Value *boxed = fn.box(place.subscript, key);
    return {place.container, expr.is<hir::ElementRef>() ? boxed : slotOfKey(fn, boxed, key)};
  }
  return {};
}

/// What a built-in uses of an argument. A map has no slot for its length, since storing an entry may change that.
llvm::Value *watchedSlot(FunctionContext &fn, const hir::Builtin &builtin, const hir::Type *type,
                         const Values &arguments, bool writes) {
  if (builtin.has(hir::BY_KEY)) return slotOfKey(fn, arguments[1], type->key);
  if (builtin.has(hir::BY_LENGTH) && type->is(TypeKind::Array)) return watchSlot(fn, Abi::SLRT_LENGTH);
  return watchSlot(fn, type->isContainer() && !writes ? Abi::SLRT_CONTENTS : Abi::SLRT_EVERYTHING);
}

void reportAccess(FunctionContext &fn, const Expr &expr, llvm::Value *thing, llvm::Value *slot,
                  slangsim_access access) {
  fn.callRuntime("slrt_observe_access", {thing, slot, fn.ir.getInt32(access), fn.where(expr.range, textOf(fn, expr))});
}

void reportAccess(FunctionContext &fn, const Place &place, slangsim_access access) {
  const Expr &expr = place.expr;
  if (const hir::Variable *variable = hir::variableOf(expr)) {
    if (variable->isGlobal() && variable->assigned)
      reportAccess(fn, expr, fn.globals, fn.ir.getInt64(fn.module.layouts.global(*variable)), access);
  } else if (const auto *field = expr.as<hir::FieldRef>()) {
    if (fn.program.assignedFields.contains(hir::fieldOf(*field)))
      reportAccess(fn, expr, place.container, fn.ir.getInt64(field->number), access);
  } else if (const Expr *key = hir::subscriptOf(expr)) {
    reportAccess(fn, expr, place.container, slotOfKey(fn, fn.box(place.subscript, key->type), key->type), access);
  }
}

} // namespace

const Expr *accumulatorOf(const FunctionContext &fn, const Expr &assignment) {
  const auto *assign = assignment.as<hir::Assign>();
  if (!fn.module.options.checkRaces || !assign || assignment.blocks) return nullptr;
  const auto *value = assign->value->as<hir::Binary>();
  if (!value || accessOf(value->op, assignment.type) == SLANGSIM_WRITE) return nullptr;
  if (isSame(assign->place, value->left)) return value->left;
  return value->op != BinaryOp::Subtract && isSame(assign->place, value->right) ? value->right : nullptr;
}

void noteRead(FunctionContext &fn, const Place &place) {
  if (const Values slot = fn.recording ? watchedSlot(fn, place) : Values(); !slot.empty())
    fn.callRuntime("slrt_watch", slot);
  if (fn.module.options.checkRaces && &place.expr != fn.accumulator) reportAccess(fn, place, SLANGSIM_READ);
}

void noteWrite(FunctionContext &fn, const Place &place, const Expr &assignment) {
  if (place.expr.is<hir::SignalValue>()) return;
  if (const Values slot = watchedSlot(fn, place); !slot.empty()) fn.callRuntime("slrt_touch_slot", slot);
  if (fn.module.options.checkRaces) reportAccess(fn, place, accessOf(fn, assignment));
}

/// Storing a new key changes a map's length as well.
void noteEntryWillBeWritten(FunctionContext &fn, const Place &place) {
  if (!fn.module.options.checkRaces) return;
  const hir::EntryRef &entry = *place.expr.as<hir::EntryRef>();
  llvm::Value *exists =
      fn.callRuntimeWithoutRun("slrt_map_has", {place.container, fn.box(place.subscript, entry.key->type)});
  fn.emitIf(fn.ir.CreateNot(exists),
            [&] { reportAccess(fn, *entry.map, place.container, fn.ir.getInt64(SLANGSIM_LENGTH_SLOT), SLANGSIM_ADD); });
}

void noteLengthRead(FunctionContext &fn, const Expr &expr, llvm::Value *array) {
  if (fn.recording) fn.callRuntime("slrt_watch", {array, watchSlot(fn, Abi::SLRT_LENGTH)});
  if (fn.module.options.checkRaces) reportAccess(fn, expr, array, fn.ir.getInt64(SLANGSIM_LENGTH_SLOT), SLANGSIM_READ);
}

void notePrinted(FunctionContext &fn, const Expr &expr, llvm::Value *value) {
  if (fn.module.options.checkRaces && expr.type->isShared())
    fn.callRuntime("slrt_observe_printing",
                   {value, fn.module.constants.typeDescription(expr.type), fn.where(expr.range, textOf(fn, expr))});
}

/// A built-in uses the contents of its arguments. Resources, tallies and the like report their own changes.
void noteBuiltinAccesses(FunctionContext &fn, const hir::BuiltinCall &call, const Values &arguments) {
  const hir::Builtin &builtin = *call.builtin;
  for (const unsigned position : call.arguments.order) {
    const Expr &operand = call.arguments[position];
    if (!operand.type->isShared() || builtin.parameter(position).type.form == hir::TypePattern::Form::Variable)
      continue;
    llvm::Value *value = arguments[position];
    const bool writes = position == 0 && builtin.has(hir::WRITES);
    if (writes ? fn.program.watchedContainers.contains(operand.type) : fn.recording)
      fn.callRuntime(writes ? "slrt_touch_slot" : "slrt_watch",
                     {value, watchedSlot(fn, builtin, operand.type, arguments, writes)});
    if (!fn.module.options.checkRaces || !operand.type->isContainer()) continue;
    llvm::Value *slot =
        !writes && builtin.has(hir::BY_KEY)
            ? slotOfKey(fn, arguments[1], operand.type->key)
            : fn.ir.getInt64(!writes && builtin.has(hir::BY_LENGTH) ? SLANGSIM_LENGTH_SLOT : SLANGSIM_ALL_SLOTS);
    reportAccess(fn, operand, value, slot, writes ? SLANGSIM_WRITE : SLANGSIM_READ);
  }
}

} // namespace slangsim::codegen
