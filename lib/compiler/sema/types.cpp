#include "compiler/sema/types.h"

#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "frontend/ast/foreign_types.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::sema {

namespace {

const Type *reportUnknownType(Context &context, const ast::Type &source) {
  std::vector<std::string> names = hir::builtinTypeNames();
  names.emplace_back("return"); // `retrun x;` reads as a declaration
  for (const auto &entry : context.top.types) names.push_back(entry.first);
  const std::string instead(ast::insteadOfType(source.name));
  const std::string hint = instead.empty() ? didYouMean(source.name, names) : "; write " + instead;
  context.report(Diag::UnknownType, source.range, {source.name, hint});
  if (instead.empty()) suggestClosest(context, {source.name, source.range}, names);
  if (instead.starts_with('\'') && hir::kindNamed(instead.substr(1, instead.size() - 2)))
    context.diagnostics.suggest(source.range, instead.substr(1, instead.size() - 2));
  return context.typeOf(TypeKind::Error);
}

const Type *resolveNamedType(Context &context, const ast::Type &source, const std::string &owner) {
  const auto declared = context.top.types.find(source.name);
  const bool isDeclared = declared != context.top.types.end();
  const std::optional<TypeKind> kind = isDeclared ? declared->second->kind : hir::kindNamed(source.name);
  if (!kind) return reportUnknownType(context, source);
  const size_t arity = kind == TypeKind::Map ? 2 : kind == TypeKind::Channel ? 1 : 0;
  if (source.arguments.size() != arity) {
    const char *const arguments[] = {"", "<ItemType>", "<KeyType, ValueType>"};
    return context.fail(Diag::WrongTypeArguments, source.range, {source.name, source.name + arguments[arity]})->type;
  }
  if (isDeclared) {
    noteTypeNames(context, source);
    return declared->second;
  }
  if (kind == TypeKind::Object) return context.shapes.openAt({&source, owner});
  const Type *key = arity == 2 ? resolveType(context, source.arguments[0], owner) : nullptr;
  if (key && !key->isInteger() && !key->is(TypeKind::String) && !key->isError())
    return context.fail(Diag::BadMapKey, source.arguments[0].range, {describe(key)})->type;
  const Type *element = arity ? resolveType(context, source.arguments.back(), owner) : nullptr;
  const Type *type = context.shapes.types()->get(*kind, element, key);
  return type->isError() ? context.typeOf(TypeKind::Error) : type;
}

} // namespace

bool mentionsObject(const ast::Type &type) {
  return type.name == "object" || std::ranges::any_of(type.arguments, mentionsObject);
}

const Type *resolveType(Context &context, const ast::Type &source, const std::string &owner, bool allowVoid) {
  if (source.kind == ast::Type::Kind::Named) {
    const Type *type = resolveNamedType(context, source, owner);
    return type->is(TypeKind::Void) && !allowVoid ? context.fail(Diag::VoidValueType, source.range)->type : type;
  }
  const Type *element = resolveType(context, source.arguments[0], owner);
  if (element->isError()) return context.typeOf(TypeKind::Error);
  if (source.kind == ast::Type::Kind::Array) return context.typeOf(TypeKind::Array, element);
  if (element->isShared())
    return context.fail(Diag::BadSignalType, source.arguments[0].range, {describe(element)})->type;
  return context.typeOf(TypeKind::Signal, element);
}

} // namespace slangsim::sema
