// Tells `wait until` and the race detector of reads and writes. A model that uses neither gets no code from here.
#include "compiler/codegen/function_emitter.h"
#include "slangsim_inspect.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

using ast::BinaryOp;
using Kind = Expr::Kind;

namespace {

/// Whether two expressions are sure to name one place or value.
bool isSame(const Expr *a, const Expr *b) {
  const bool comparable = a->isPlace() || a->kind == Kind::Constant || a->kind == Kind::Convert;
  return comparable && a->kind == b->kind && a->variable == b->variable && a->integer == b->integer &&
         a->text == b->text && std::ranges::equal(a->operands, b->operands, isSame);
}

slangsim_access accessOf(const Expr &operation) {
  if (!operation.type->isNumber() || operation.op > BinaryOp::Multiply) return SLANGSIM_WRITE;
  return operation.op == BinaryOp::Multiply ? SLANGSIM_MULTIPLY : SLANGSIM_ADD;
}

} // namespace

const Expr *FunctionEmitter::accumulatorOf(const Expr &assignment) const {
  if (!module_.options.checkRaces || assignment.kind != Kind::Assign || assignment.blocks) return nullptr;
  const Expr *place = assignment.operands[0], *value = assignment.operands[1];
  if (value->kind != Kind::Binary || accessOf(*value) == SLANGSIM_WRITE) return nullptr;
  if (isSame(place, value->operands[0])) return value->operands[0];
  return value->op != BinaryOp::Subtract && isSame(place, value->operands[1]) ? value->operands[1] : nullptr;
}

/// Null if no condition can depend on the place. An array or map is watched as a whole.
llvm::Value *FunctionEmitter::watchedAddress(const Place &place) {
  const Expr &expr = place.expr;
  switch (expr.kind) {
  case Kind::Variable: return expr.variable->watched ? globalAddress(*expr.variable).pointer : nullptr;
  case Kind::Field: {
    const auto [type, field] = hir::fieldOf(expr);
    return program_.watchedFields.contains({type, field}) ? fieldAddress(place.container, type, field).pointer
                                                          : nullptr;
  }
  case Kind::SignalValue: return place.container;
  default: return program_.watchedContainers.contains(expr.operands[0]->type) ? place.container : nullptr;
  }
}

void FunctionEmitter::reportAccess(const Place &place, int access) {
  const Expr &expr = place.expr;
  llvm::Value *thing = place.container, *slot = nullptr;
  if (expr.kind == Kind::Variable && expr.variable->isGlobal() && expr.variable->assigned) {
    thing = globals_;
    slot = ir_.getInt64(module_.layouts.global(*expr.variable));
  } else if (expr.kind == Kind::Field && program_.assignedFields.contains(hir::fieldOf(expr))) {
    slot = ir_.getInt64(expr.integer);
  } else if (expr.kind == Kind::Element || expr.kind == Kind::Entry) {
    slot = callRuntimeWithoutRun("slrt_slot_of_key",
                                 {box(place.index, expr.operands[1]->type), kindOf(expr.operands[1]->type)});
  }
  if (slot) reportAccess(expr, thing, slot, access);
}

void FunctionEmitter::reportAccess(const Expr &expr, llvm::Value *thing, llvm::Value *slot, int access) {
  callRuntime("slrt_observe_access", {thing, slot, ir_.getInt32(access), where(expr.range, textOf(expr))});
}

std::string FunctionEmitter::textOf(const Expr &expr) const {
  return expr.range.valid() ? std::string(module_.sources.text(expr.range)) : "";
}

void FunctionEmitter::noteRead(const Place &place) {
  if (llvm::Value *address = recording_ ? watchedAddress(place) : nullptr) callRuntime("slrt_watch", {address});
  if (module_.options.checkRaces && &place.expr != accumulator_) reportAccess(place, SLANGSIM_READ);
}

void FunctionEmitter::noteWrite(const Place &place, const Expr &assignment) {
  if (place.expr.kind == Kind::SignalValue) return;
  if (llvm::Value *address = watchedAddress(place)) callRuntime("slrt_touch", {address});
  if (!module_.options.checkRaces) return;
  // An update commutes with another only if nothing looks at its value.
  const Expr *operation = assignment.kind == Kind::Update ? &assignment
                          : accumulator_                  ? assignment.operands[1]
                                                          : nullptr;
  reportAccess(place, operation && &assignment == discarded_ ? accessOf(*operation) : SLANGSIM_WRITE);
}

/// Storing a new key changes a map's length as well.
void FunctionEmitter::noteEntryWillBeWritten(const Place &place) {
  if (!module_.options.checkRaces) return;
  emitIf(ir_.CreateNot(
             callRuntimeWithoutRun("slrt_map_has", {place.container, box(place.index, place.expr.operands[1]->type)})),
         [&] {
           reportAccess(*place.expr.operands[0], place.container, ir_.getInt64(SLANGSIM_LENGTH_SLOT), SLANGSIM_ADD);
         });
}

void FunctionEmitter::noteLengthRead(const Expr &expr, llvm::Value *array) {
  if (recording_) callRuntime("slrt_watch", {array});
  if (module_.options.checkRaces) reportAccess(expr, array, ir_.getInt64(SLANGSIM_LENGTH_SLOT), SLANGSIM_READ);
}

void FunctionEmitter::notePrinted(const Expr &expr, llvm::Value *value) {
  if (module_.options.checkRaces && expr.type->isShared())
    callRuntime("slrt_observe_printing",
                {value, module_.constants.typeDescription(expr.type), where(expr.range, textOf(expr))});
}

/// A built-in uses the contents of its arguments. Resources, tallies and the like report their own changes.
void FunctionEmitter::noteBuiltinAccesses(const Expr &call, const Values &arguments) {
  const hir::Builtin &builtin = *call.builtin;
  for (size_t i = 0; i < arguments.size(); i++) {
    const Expr &operand = *call.operands[i];
    const unsigned position = call.positions[i];
    if (!operand.type->isShared() || builtin.parameters[position].type.form == hir::TypePattern::Form::Variable)
      continue;
    llvm::Value *value = arguments[position];
    const bool writes = position == 0 && builtin.effect == hir::Builtin::Effect::Writes;
    if (recording_) callRuntime("slrt_watch", {value});
    if (writes && program_.watchedContainers.contains(operand.type)) callRuntime("slrt_touch", {value});
    if (!module_.options.checkRaces || !operand.type->isContainer()) continue;
    llvm::Value *slot = ir_.getInt64(builtin.name == "len" ? SLANGSIM_LENGTH_SLOT : SLANGSIM_ALL_SLOTS);
    if (!writes && arguments.size() > 1 && builtin.parameters[1].type.name == "K")
      slot = callRuntimeWithoutRun("slrt_slot_of_key", {arguments[1], kindOf(operand.type->key)});
    reportAccess(operand, value, slot, writes ? SLANGSIM_WRITE : SLANGSIM_READ);
  }
}

} // namespace slangsim::codegen
