#include "compiler/sema/shapes.h"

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
  return type;
}

Type *Shapes::declaredAt(const void *node, TypeKind kind) {
  Type *&type = declared_[node];
  if (!type) type = types_->makeDistinct(kind);
  return type;
}

const Type *Shapes::resolve(const Type *type) {
  while (type->open) {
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

bool Shapes::unify(const Type *a, const Type *b, bool bind) {
  a = resolve(a);
  b = resolve(b);
  if (a == b || a->isError() || b->isError()) return true;
  if (a->kind != b->kind) return false;
  if (a->element) return a->key == b->key && unify(a->element, b->element, bind);
  if (!a->open && !b->open) return false;
  if (bind) bindings_.emplace(b->open ? b : a, b->open ? a : b);
  return true;
}

} // namespace slangsim::sema
