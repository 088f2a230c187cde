#include "compiler/sema/variables.h"

#include "compiler/sema/builtin_calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/types.h"

#include <utility>

namespace slangsim::sema {

namespace {

Expr *zeroValue(Context &context, const Type *type, const ast::Name &name) {
  const auto make = [&](Expr::Node node) { return context.make(std::move(node), type, name.range); };
  switch (type->kind) {
  case TypeKind::Error:
  case TypeKind::Untyped:
  case TypeKind::Void: return context.invalid(name.range);
  case TypeKind::Bool:
  case TypeKind::Byte:
  case TypeKind::Int:
  case TypeKind::Long: return make(hir::IntegerConstant{0});
  case TypeKind::Enum: return make(hir::IntegerConstant{type->enumerators.empty() ? 0 : type->enumerators[0].value});
  case TypeKind::Float: return make(hir::FloatConstant{0});
  case TypeKind::String: return make(hir::StringConstant{});
  case TypeKind::Array: return make(hir::NewArray{});
  case TypeKind::Map: return make(hir::NewMap{});
  case TypeKind::Object:
  case TypeKind::Process: return make(hir::Unset{});
  case TypeKind::Signal: return make(hir::NewSignal{zeroValue(context, type->element, name)});
  default: break;
  }
  // The built-in that makes the rest has its type's name.
  CallSite call{{std::string(hir::nameOf(type->kind)), name.range}, {}, name.range};
  if (type->is(TypeKind::Stream)) {
    call.arguments.push_back({.value = context.string(name.text, name.range)});
    noteReliance(context, {Reliance::Kind::Stream, name.range, name.range});
  }
  return coerce(context, callBuiltin(context, call), type, name.text);
}

} // namespace

hir::Variable *declare(Context &context, const ast::Variable &source, hir::Variable::Storage storage, bool readOnly) {
  const Type *type = resolveType(context, source.type);
  Expr *initialiser = initialValue(context, source, type);
  // An object whose value was wrong has no shape, and its fields must not be complained of too.
  if (initialiser->type->isError() && mentionsObject(source.type)) type = initialiser->type;
  hir::Variable *variable = context.makeVariable(source.name, type, storage);
  variable->initialiser = initialiser;
  variable->readOnly = readOnly;
  addToScope(context, context.here.scopes.back(), variable);
  return variable;
}

Stmt *declareLocal(Context &context, const ast::Name &name, Expr *value) {
  hir::Variable *variable = context.makeVariable(name, value->type, hir::Variable::Storage::Local);
  variable->initialiser = value;
  if (!name.text.empty()) addToScope(context, context.here.scopes.back(), variable);
  return context.make(hir::Declare{variable}, name.range);
}

Expr *makeRecord(Context &context, const std::vector<Expr *> &values, SourceRange range) {
  Type *type = context.shapes.types()->makeDistinct(TypeKind::Object);
  hir::NewObject record;
  for (Expr *value : values) {
    record.fields.add(type->fields.size(), value);
    type->fields.push_back({std::to_string(type->fields.size()), value->type});
  }
  return context.make(std::move(record), type, range);
}

Stmt *pushOnto(Context &context, hir::Variable *array, Expr *value) {
  const SourceRange at = value->range;
  CallSite call{{"push", at}, {{.value = context.use(array, at)}, {.value = value}}, at};
  return context.make(hir::Evaluate{callBuiltin(context, call)}, at);
}

Expr *initialValue(Context &context, const ast::Variable &source, const Type *type) {
  const std::string what = "the value of '" + source.name.text + "'";
  Expr *value = nullptr;
  if (!source.value)
    value = zeroValue(context, type, source.name);
  else if (type->is(TypeKind::Signal))
    value = context.make(hir::NewSignal{checkAs(context, *source.value, type->element, what)}, type, source.name.range);
  else
    value = checkAs(context, *source.value, type, what);
  labelIfNew(*value, source.name.text);
  return value;
}

Expr *fieldValue(Context &context, const ast::Variable &field, const Type *type, Expr *given) {
  Expr *value = given ? coerceStored(context, given, type, "the field '" + field.name.text + "'")
                      : zeroValue(context, type, field.name);
  labelIfNew(*value, field.name.text);
  return value;
}

Expr *defaultValue(Context &context, const ast::Variable &source) {
  if (!context.defaultsInProgress.insert(&source).second)
    return context.fail(Diag::CircularDefault, source.value->range, {source.name.text});
  Position callers = std::exchange(context.here, {});
  Expr *value = checkProvisional(context, *source.value);
  context.here = std::move(callers);
  context.defaultsInProgress.erase(&source);
  return value;
}

void labelIfNew(Expr &value, const std::string &label) {
  if (auto *signal = value.as<hir::NewSignal>()) signal->label = label;
  if (auto *call = value.as<hir::BuiltinCall>(); call && value.type->isShared()) call->label = label;
  if (const auto *filled = value.as<hir::FilledArray>()) labelIfNew(filled->value(), label + "[]");
  if (const auto *listed = value.as<hir::NewArray>(); listed && value.type->element->isShared())
    for (size_t i = 0; i < listed->elements.size(); i++)
      labelIfNew(*listed->elements[i], label + "[" + std::to_string(i) + "]");
}

} // namespace slangsim::sema
