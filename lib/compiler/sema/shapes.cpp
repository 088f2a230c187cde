#include "compiler/sema/shapes.h"

#include <algorithm>

namespace slangsim::sema {

using hir::Type;
using hir::TypeKind;

const Type *Shapes::openAt(const Place &place) {
  const Type *&type = opens_[place];
  if (!type) {
    Type *open = types_->makeDistinct(TypeKind::Object);
    open->open = true;
    type = open;
  }
  return resolve(type);
}

const Type *Shapes::literalAt(const Place &place, const std::vector<hir::Field> &fields) {
  const Type *&type = literals_[place];
  if (!type) type = types_->shape(fields);
  return resolve(type);
}

Type *Shapes::declaredAt(const void *node, TypeKind kind) {
  Type *&type = declared_[node];
  if (!type) type = types_->makeDistinct(kind);
  return type;
}

const Type *Shapes::resolve(const Type *type) {
  while (type->is(TypeKind::Object)) {
    const auto binding = bindings_.find(type);
    if (binding == bindings_.end()) return type;
    type = binding->second;
  }
  if (!type->element) return type;
  const Type *element = resolve(type->element);
  return element == type->element ? type : types_->get(type->kind, element, type->key);
}

void Shapes::resolveFields() {
  // Resolving may add types, though no shapes.
  for (size_t i = 0, count = types_->all().size(); i < count; i++)
    for (hir::Field &field : types_->all()[i].fields) field.type = resolve(field.type);
}

bool Shapes::bind(const Type *a, const Type *b, std::vector<const Type *> &bound) {
  a = resolve(a);
  b = resolve(b);
  if (a == b || a->isError() || b->isError()) return true;
  if (a->kind != b->kind) return false;
  if (a->element) return a->key == b->key && bind(a->element, b->element, bound);
  if (a->open && !b->open) std::swap(a, b);
  if (!b->open && (!a->name.empty() || !b->name.empty() || a->fields.size() != b->fields.size())) return false;
  // Binding comes first, since a shape may hold itself.
  bindings_.emplace(bound.emplace_back(b), a);
  return std::ranges::all_of(b->fields, [&](const hir::Field &field) {
    const std::optional<unsigned> number = a->findField(field.name);
    return number && bind(a->fields[*number].type, field.type, bound);
  });
}

bool Shapes::canUnify(const Type *a, const Type *b) {
  std::vector<const Type *> bound;
  const bool can = bind(a, b, bound);
  for (const Type *type : bound) bindings_.erase(type);
  return can;
}

bool Shapes::unify(const Type *a, const Type *b) {
  std::vector<const Type *> bound;
  return canUnify(a, b) && bind(a, b, bound);
}

} // namespace slangsim::sema
