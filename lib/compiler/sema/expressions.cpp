// Literals, names, fields and elements.
#include "compiler/sema/checker.h"
#include "support/spelling.h"

#include <algorithm>
#include <utility>

namespace slangsim::sema {

using Kind = Expr::Kind;

Expr *Checker::checkExpr(const ast::Expr &source) {
  Expr *checked = std::visit([&](const auto &node) { return check(node, source.range); }, source.node);
  if (checked->kind == Kind::Builtin && checked->builtin->result.form == hir::TypePattern::Form::Edge &&
      !checked->implicit)
    return fail(Diag::EdgeOutsideWait, source.range, {checked->builtin->name});
  return readSignal(checked);
}

Expr *Checker::readSignal(Expr *value) {
  return value->type->is(TypeKind::Signal) ? make(Kind::SignalValue, value->type->element, value->range, {value})
                                           : value;
}

Expr *Checker::checkValue(const ast::Expr &source) {
  Expr *value = checkExpr(source);
  return value->type->is(TypeKind::Void) ? fail(Diag::NoValue, source.range, {quote(source.range)}) : value;
}

Expr *Checker::checkCondition(const ast::Expr &source) {
  return coerce(checkValue(source), typeOf(TypeKind::Bool), "the condition");
}

Expr *Checker::check(const ast::IntegerLiteral &node, SourceRange range) {
  return integerAt(range, node.value, typeOf(std::in_range<int32_t>(node.value) ? TypeKind::Int : TypeKind::Long));
}

Expr *Checker::check(const ast::FloatLiteral &node, SourceRange range) {
  Expr *constant = make(Kind::Constant, typeOf(TypeKind::Float), range);
  constant->real = node.value;
  return constant;
}

Expr *Checker::check(const ast::BoolLiteral &node, SourceRange range) {
  return integerAt(range, node.value, typeOf(TypeKind::Bool));
}

Expr *Checker::check(const ast::StringLiteral &node, SourceRange range) { return stringAt(range, node.value); }

hir::Variable *Checker::findVariable(const std::string &name) {
  for (size_t i = context_.scopes.size(); i-- > 0;)
    if (const auto found = context_.scopes[i].find(name); found != context_.scopes[i].end()) return found->second;
  const auto found = constants_.find(name);
  return found == constants_.end() ? nullptr : found->second;
}

Expr *Checker::use(hir::Variable *variable, SourceRange range) {
  Expr *read = make(Kind::Variable, variable->type, range);
  read->variable = variable;
  return read;
}

Expr *Checker::check(const ast::Identifier &node, SourceRange range) {
  if (hir::Variable *variable = findVariable(node.name)) return use(variable, range);
  const auto owner = enumsByMember_.lower_bound(node.name);
  const size_t owners = enumsByMember_.count(node.name);
  if (owners == 0) return reportUnknownVariable(node.name, range);
  if (owners > 1) return fail(Diag::AmbiguousEnumerator, range, {node.name, owner->second->name});
  return checkEnumMember(owner->second, {node.name, range}, range);
}

Expr *Checker::reportUnknownVariable(const std::string &name, SourceRange range) {
  if (context_.copy->source && std::ranges::count(program_->variables, name, &hir::Variable::name))
    return fail(Diag::MainVariableInFunction, range, {name});
  // Suggestions cost time for each name in scope, and no one reads those of the thousandth error.
  constexpr size_t mostSuggestions = 100;
  std::vector<std::string> names;
  if (diagnostics_.errorCount() < mostSuggestions) {
    names = {"true", "false", "Terminate", "break", "continue", "return"};
    for (const Scope &scope : context_.scopes)
      for (const auto &entry : scope) names.push_back(entry.first);
    for (const auto &entry : constants_) names.push_back(entry.first);
    for (const auto &entry : enumsByMember_) names.push_back(entry.first);
    std::ranges::sort(names);
  }
  const std::string hint = didYouMean(name, names);
  const bool isFunction = functions_.contains(name) || context_.copy->functionArguments.contains(name);
  if (isFunction || (hint.empty() && (name == "now" || name == "random" || name == "self")))
    return fail(Diag::FunctionAsValue, range, {name});
  return fail(Diag::UnknownVariable, range, {name, hint});
}

Expr *Checker::checkEnumMember(const Type *type, const ast::Name &member, SourceRange range) {
  std::vector<std::string> names;
  for (const hir::Enumerator &enumerator : type->enumerators) {
    if (enumerator.name == member.text) return integerAt(range, enumerator.value, type);
    names.push_back(enumerator.name);
  }
  return fail(Diag::UnknownEnumerator, member.range, {type->name, member.text, didYouMean(member.text, names)});
}

Expr *Checker::check(const ast::ArrayLiteral &node, SourceRange range) {
  std::vector<Expr *> elements;
  elements.reserve(node.elements.size());
  for (const ast::ExprPtr &element : node.elements) elements.push_back(checkValue(*element));
  const Type *type = elements.empty() ? typeOf(TypeKind::Int) : commonType(elements, "the array's elements");
  if (type->isError()) return errorAt(range);
  for (Expr *&element : elements) element = coerce(element, type, "the element");
  return make(Kind::NewArray, typeOf(TypeKind::Array, type), range, std::move(elements));
}

Expr *Checker::check(const ast::ObjectLiteral &node, SourceRange range) {
  checkDistinct(node.fields);
  std::vector<hir::Field> fields;
  std::vector<Expr *> values;
  for (const ast::Variable &field : node.fields) {
    const Type *type = resolveType(field.type);
    values.push_back(field.value ? coerceStored(checkValue(*field.value), type, "the field '" + field.name.text + "'")
                                 : zeroValue(type, field.name));
    nameNewThing(*values.back(), field.name.text);
    fields.push_back({field.name.text, shapes_.resolve(type)});
  }
  Expr *object =
      make(Kind::NewObject, shapes_.literalAt({&node, context_.copy->key}, fields), range, std::move(values));
  for (const hir::Field &field : fields) object->positions.push_back(*object->type->findField(field.name));
  return object;
}

Expr *Checker::check(const ast::Index &node, SourceRange range) {
  Expr *container = checkValue(*node.container), *index = checkValue(*node.index);
  const Type *type = container->type;
  if (type->isError()) return errorAt(range);
  if (type->is(TypeKind::Map))
    return make(Kind::Entry, type->element, range, {container, coerce(index, type->key, "the key")});
  if (!type->is(TypeKind::Array)) return fail(Diag::NotIndexable, container->range, {describe(type)});
  const Type *indexType = typeOf(index->type->is(TypeKind::Long) ? TypeKind::Long : TypeKind::Int);
  return make(Kind::Element, type->element, range, {container, coerce(index, indexType, "the index")});
}

Expr *Checker::check(const ast::Member &node, SourceRange range) {
  if (const auto *name = std::get_if<ast::Identifier>(&node.object->node); name && !findVariable(name->name))
    if (const auto named = namedTypes_.find(name->name);
        named != namedTypes_.end() && named->second->is(TypeKind::Enum))
      return checkEnumMember(named->second, node.field, range);
  Expr *object = checkValue(*node.object);
  const Type *type = object->type;
  const std::string &name = node.field.text;
  if (type->isError()) return errorAt(range);
  if (!type->is(TypeKind::Object)) {
    const std::string function = name == "length" || name == "size" ? "len" : name;
    const std::string hint =
        hir::findBuiltins(function).empty() ? "" : "; did you mean '" + function + "(" + quote(object->range) + ")'?";
    return fail(Diag::NotAnObject, node.field.range, {describe(type), hint});
  }
  if (type->open) return fail(Diag::UnknownShape, node.field.range, {name});
  const std::optional<unsigned> number = type->findField(name);
  if (!number) {
    std::vector<std::string> names;
    names.reserve(type->fields.size());
    for (const hir::Field &field : type->fields) names.push_back(field.name);
    return fail(Diag::UnknownField, node.field.range, {describe(type), name, didYouMean(name, names)});
  }
  Expr *field = make(Kind::Field, type->fields[*number].type, range, {object});
  field->integer = *number;
  return field;
}

} // namespace slangsim::sema
