#include "compiler/hir/hir.h"

namespace slangsim::hir {

const Expr *knownConstant(const Expr &expr) {
  const Variable *variable = variableOf(expr);
  const Expr *value = variable && variable->readOnly && !variable->settable ? variable->initialiser : &expr;
  return value && value->isConstant() ? value : nullptr;
}

Expr *containerOf(const Expr &place) {
  if (const auto *field = place.as<FieldRef>()) return field->object;
  if (const auto *element = place.as<ElementRef>()) return element->array;
  if (const auto *entry = place.as<EntryRef>()) return entry->map;
  const auto *value = place.as<SignalValue>();
  return value ? value->signal : nullptr;
}

Expr *subscriptOf(const Expr &place) {
  if (const auto *element = place.as<ElementRef>()) return element->index;
  const auto *entry = place.as<EntryRef>();
  return entry ? entry->key : nullptr;
}

Expr *placeWrittenBy(const Expr &expr) {
  if (const auto *assign = expr.as<Assign>()) return assign->place;
  const auto *update = expr.as<Update>();
  return update ? update->place : nullptr;
}

} // namespace slangsim::hir
