// Types as written to types as checked.
#include "compiler/sema/checker.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::sema {

bool mentionsObject(const ast::Type &type) {
  return type.name == "object" || std::ranges::any_of(type.arguments, mentionsObject);
}

const Type *Checker::resolveType(const ast::Type &source, const std::string &owner, bool allowVoid) {
  if (source.kind == ast::Type::Kind::Named) {
    const Type *type = resolveNamedType(source, owner);
    return type->is(TypeKind::Void) && !allowVoid ? fail(Diag::VoidValueType, source.range)->type : type;
  }
  const Type *element = resolveType(source.arguments[0], owner);
  if (element->isError()) return typeOf(TypeKind::Error);
  if (source.kind == ast::Type::Kind::Array) return typeOf(TypeKind::Array, element);
  if (element->isShared()) return fail(Diag::BadSignalType, source.arguments[0].range, {describe(element)})->type;
  return typeOf(TypeKind::Signal, element);
}

/// What users of other languages write.
static std::string foreignTypeHint(const std::string &name) {
  static const std::map<std::string, std::string> ours = {{"double", "float"}, {"real", "float"},  {"boolean", "bool"},
                                                          {"str", "string"},   {"char", "string"}, {"integer", "int"},
                                                          {"short", "int"},    {"dict", "map"}};
  const auto found = ours.find(name);
  return found == ours.end() ? "" : "; did you mean '" + found->second + "'?";
}

const Type *Checker::resolveNamedType(const ast::Type &source, const std::string &owner) {
  const auto declared = namedTypes_.find(source.name);
  const std::optional<TypeKind> kind =
      declared != namedTypes_.end() ? declared->second->kind : hir::kindNamed(source.name);
  if (!kind) {
    std::vector<std::string> names = hir::builtinTypeNames();
    names.emplace_back("return"); // `retrun x;` reads as a declaration
    for (const auto &entry : namedTypes_) names.push_back(entry.first);
    const std::string hint = foreignTypeHint(source.name);
    return fail(Diag::UnknownType, source.range, {source.name, hint.empty() ? didYouMean(source.name, names) : hint})
        ->type;
  }
  const size_t arity = kind == TypeKind::Map ? 2 : kind == TypeKind::Channel ? 1 : 0;
  if (source.arguments.size() != arity) {
    const char *const arguments[] = {"", "<ItemType>", "<KeyType, ValueType>"};
    return fail(Diag::WrongTypeArguments, source.range, {source.name, source.name + arguments[arity]})->type;
  }
  if (declared != namedTypes_.end()) return declared->second;
  if (kind == TypeKind::Object) return shapes_.openAt({&source, owner});
  const Type *key = arity == 2 ? resolveType(source.arguments[0], owner) : nullptr;
  if (key && !key->isInteger() && !key->is(TypeKind::String) && !key->isError())
    return fail(Diag::BadMapKey, source.arguments[0].range, {describe(key)})->type;
  const Type *type = shapes_.types()->get(*kind, arity ? resolveType(source.arguments.back(), owner) : nullptr, key);
  return type->isError() ? typeOf(TypeKind::Error) : type;
}

} // namespace slangsim::sema
