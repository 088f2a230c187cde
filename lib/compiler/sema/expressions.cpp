#include "compiler/sema/expressions.h"

#include "compiler/sema/calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/operators.h"
#include "compiler/sema/traps.h"
#include "compiler/sema/types.h"
#include "compiler/sema/variables.h"
#include "frontend/source/internal_error.h"
#include "support/spelling.h"

#include <utility>

namespace slangsim::sema {

namespace {

Expr *check(Context &context, const ast::IntegerLiteral &node, SourceRange range) {
  const TypeKind kind = std::in_range<int32_t>(node.value) && !node.isLongBits ? TypeKind::Int : TypeKind::Long;
  return context.make(hir::IntegerConstant{node.value}, context.typeOf(kind), range);
}

Expr *check(Context &context, const ast::FloatLiteral &node, SourceRange range) {
  return context.make(hir::FloatConstant{node.value}, context.typeOf(TypeKind::Float), range);
}

Expr *check(Context &context, const ast::BoolLiteral &node, SourceRange range) {
  return context.make(hir::IntegerConstant{node.value}, context.typeOf(TypeKind::Bool), range);
}

Expr *check(Context &context, const ast::StringLiteral &node, SourceRange range) {
  return context.string(node.value, range);
}

Expr *check(Context &context, const ast::Identifier &node, SourceRange range) {
  return checkName(context, node.name, range);
}

Expr *check(Context &context, const ast::Lambda &, SourceRange range) {
  return context.fail(Diag::StoredLambda, range);
}

Expr *check(Context &context, const ast::ArrayLiteral &node, SourceRange range) {
  std::vector<Expr *> elements;
  elements.reserve(node.elements.size());
  for (const ast::ExprPtr &element : node.elements) elements.push_back(checkProvisional(context, *element));
  const Type *type =
      elements.empty() ? context.typeOf(TypeKind::Int) : commonType(context, elements, "the array's elements");
  if (type->isError()) return context.invalid(range);
  return context.make(hir::NewArray{std::move(elements)}, context.typeOf(TypeKind::Array, type), range);
}

Expr *check(Context &context, const ast::ObjectLiteral &node, SourceRange range) {
  checkDistinct(context, node.fields);
  std::vector<hir::Field> fields;
  std::vector<Expr *> values;
  for (const ast::Variable &field : node.fields) {
    const Type *type = resolveType(context, field.type);
    if (!field.value) warnIfSharedStream(context, field, type, range);
    values.push_back(fieldValue(context, field, type, field.value ? checkProvisional(context, *field.value) : nullptr));
    fields.push_back({field.name.text, context.shapes.resolve(type)});
  }
  const Type *shape = context.shapes.literalAt({&node, context.here.copy->key}, fields);
  hir::NewObject object;
  for (size_t i = 0; i < fields.size(); i++) {
    object.fields.add(*shape->findField(fields[i].name), values[i]);
    note(context, {Mention::Kind::Field, node.fields[i].name, node.fields[i].name.range, fields[i].type, shape});
  }
  return context.make(std::move(object), shape, range);
}

Expr *check(Context &context, const ast::Index &node, SourceRange range) {
  Expr *container = checkValue(context, *node.container), *index = checkProvisional(context, *node.index);
  const Type *type = container->type;
  if (type->isError()) return context.invalid(range);
  if (type->is(TypeKind::Map))
    return context.make(hir::EntryRef{container, coerce(context, index, type->key, "the key")}, type->element, range);
  if (!type->is(TypeKind::Array)) return context.fail(Diag::NotIndexable, container->range, {describe(type)});
  const Type *indexType = context.typeOf(naturalType(*index)->is(TypeKind::Long) ? TypeKind::Long : TypeKind::Int);
  return context.make(hir::ElementRef{container, coerce(context, index, indexType, "the index")}, type->element, range);
}

Expr *check(Context &context, const ast::Member &node, SourceRange range) {
  if (const Type *named = enumNamedBy(context, *node.object)) return checkEnumMember(context, named, node.field, range);
  Expr *object = checkValue(context, *node.object);
  const Type *type = object->type;
  const std::string &name = node.field.text;
  if (type->isError()) return context.invalid(range);
  if (!type->is(TypeKind::Object)) {
    const std::string function = name == "length" || name == "size" ? "len" : name;
    const std::string hint = hir::findBuiltins(function).empty()
                                 ? ""
                                 : "; did you mean '" + function + "(" + context.quote(object->range) + ")'?";
    context.report(Diag::NotAnObject, node.field.range, {describe(type), hint});
    if (!hint.empty()) context.diagnostics.suggest(node.field.range, function + "()");
    return context.invalid(node.field.range);
  }
  if (type->open) return context.fail(Diag::UnknownShape, node.field.range, {name});
  if (const std::optional<unsigned> number = type->findField(name)) {
    note(context, {Mention::Kind::Field, node.field, {}, type->fields[*number].type, type});
    return context.make(hir::FieldRef{object, *number}, type->fields[*number].type, range);
  }
  std::vector<std::string> names;
  names.reserve(type->fields.size());
  for (const hir::Field &field : type->fields) names.push_back(field.name);
  context.report(Diag::UnknownField, node.field.range, {describe(type), name, didYouMean(name, names)});
  suggestClosest(context, node.field, names);
  return context.invalid(node.field.range);
}

} // namespace

Expr *checkProvisionalOrVoid(Context &context, const ast::Expr &source) {
  const WorkingOn place(source.range);
  Expr *checked = std::visit([&](const auto &node) { return check(context, node, source.range); }, source.node);
  noteType(context, source, checked->type);
  return checked;
}

Expr *checkProvisional(Context &context, const ast::Expr &source) {
  Expr *value = checkProvisionalOrVoid(context, source);
  return value->type->is(TypeKind::Void) ? context.fail(Diag::NoValue, source.range, {context.quote(source.range)})
                                         : value;
}

Expr *checkValue(Context &context, const ast::Expr &source) {
  return settle(context, checkProvisional(context, source));
}

Expr *checkAs(Context &context, const ast::Expr &source, const Type *type, const std::string &what) {
  return coerce(context, checkProvisional(context, source), type, what);
}

Expr *checkCondition(Context &context, const ast::Expr &source) {
  return checkAs(context, source, context.typeOf(TypeKind::Bool), "the condition");
}

Expr *checkUnused(Context &context, const ast::Expr &source) {
  return settle(context, checkProvisionalOrVoid(context, source));
}

} // namespace slangsim::sema
