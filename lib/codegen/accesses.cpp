// Tells `wait until` and the race detector of reads and writes. A model that uses neither gets no code from here.
#include "codegen/function_emitter.h"
#include "slangsim_inspect.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

using ast::BinaryOp;
using Kind = Expr::Kind;

const int64_t FunctionEmitter::allSlots = SLANGSIM_ALL_SLOTS, FunctionEmitter::lengthSlot = SLANGSIM_LENGTH_SLOT;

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
  if (slot) callRuntime("slrt_observe_access", {thing, slot, ir_.getInt32(access), where(expr.range, textOf(expr))});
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

/// Of an array or map, or of a resource, tally... whose changes the runtime reports itself.
void FunctionEmitter::noteContentsRead(const Expr &expr, llvm::Value *value, int64_t slot) {
  if (!expr.type->isShared() || expr.type->is(TypeKind::Object)) return;
  if (recording_) callRuntime("slrt_watch", {value});
  if (module_.options.checkRaces && expr.type->isContainer())
    callRuntime("slrt_observe_access",
                {value, ir_.getInt64(slot), ir_.getInt32(SLANGSIM_READ), where(expr.range, textOf(expr))});
}

void FunctionEmitter::noteContentsWritten(const Expr &expr, llvm::Value *value) {
  if (program_.watchedContainers.contains(expr.type)) callRuntime("slrt_touch", {value});
  if (module_.options.checkRaces)
    callRuntime("slrt_observe_access",
                {value, ir_.getInt64(allSlots), ir_.getInt32(SLANGSIM_WRITE), where(expr.range, textOf(expr))});
}

} // namespace slangsim::codegen
