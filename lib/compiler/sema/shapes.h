// Infers the shape of each bare `object`.
//
// Every `object` written in the source is an open type, which is bound the first time that it meets a shape. A use may
// be checked before the assignment that tells its shape, so the whole program is checked again, with these bindings
// kept, until a pass learns nothing new.
#pragma once

#include "compiler/hir/type.h"

#include <map>
#include <memory>

namespace slangsim::sema {

class Shapes {
public:
  /// A node of the syntax tree, in one copy of its function. It is the same in every pass.
  using Place = std::pair<const void *, std::string>;

  const std::shared_ptr<hir::Types> &types() const { return types_; }

  const hir::Type *openAt(const Place &place);
  /// The shape that was first made at this place.
  const hir::Type *literalAt(const Place &place, const std::vector<hir::Field> &fields);
  /// The enum or named object declared by this node, for the caller to fill in.
  hir::Type *declaredAt(const void *node, hir::TypeKind kind);

  /// A short stand-in for a key.
  size_t numberOf(const std::string &key) { return numbers_.try_emplace(key, numbers_.size()).first->second; }

  /// The type with all that is known put in.
  const hir::Type *resolve(const hir::Type *type);
  /// Whether the types are the same, or could be made so by binding open ones; and making them so. Two shapes with no
  /// name become one if their fields do.
  bool canUnify(const hir::Type *a, const hir::Type *b);
  bool unify(const hir::Type *a, const hir::Type *b);

  /// Puts what is known into the fields of every shape.
  void resolveFields();
  size_t bindingCount() const { return bindings_.size(); }

private:
  /// Lists the types that it binds in `bound`, also if it then fails.
  bool bind(const hir::Type *a, const hir::Type *b, std::vector<const hir::Type *> &bound);

  std::shared_ptr<hir::Types> types_ = std::make_shared<hir::Types>();
  std::map<Place, const hir::Type *> opens_, literals_;
  std::map<const void *, hir::Type *> declared_;
  std::map<std::string, size_t> numbers_;
  std::map<const hir::Type *, const hir::Type *> bindings_;
};

} // namespace slangsim::sema
