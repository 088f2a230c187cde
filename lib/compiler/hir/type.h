// The types of the checked program. They are interned, so equal types are one object.
#pragma once

#include "frontend/source/source.h"

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace slangsim::hir {

/// Byte, Int, Long and Float are in order of widening. All from String on are counted references.
enum class TypeKind {
  Error, ///< Of an expression that has been reported. It fits anywhere, so that errors do not cascade.
  Void,
  Untyped, ///< Of `null`, or a name that several enums have, until the expected type is known.
  Bool,
  Enum,
  Byte,
  Int,
  Long,
  Float,
  String,
  Array,
  Map,
  Object,
  Process,
  Event,
  Resource,
  Channel,
  Level,
  Signal,
  Tally,
  Gauge,
  Schedule,
  Stream,
};

struct Type;

struct Field {
  std::string name;
  const Type *type;
};

struct Enumerator {
  std::string name;
  int32_t value;
};

struct Type {
  TypeKind kind;
  /// Of an array, map, channel or signal.
  const Type *element = nullptr;
  const Type *key = nullptr;
  /// Of an enum or a named object.
  std::string name;
  std::vector<Field> fields;
  std::vector<Enumerator> enumerators;
  /// A bare `object`, whose shape comes from what it is given. If it is never given anything, it stays open.
  bool open = false;

  bool is(TypeKind other) const { return kind == other; }
  bool isError() const { return kind == TypeKind::Error || (element && element->isError()) || (key && key->isError()); }
  bool isInteger() const { return kind >= TypeKind::Enum && kind <= TypeKind::Long; }
  bool isNumber() const { return isInteger() || kind == TypeKind::Float; }
  bool isCounted() const { return kind >= TypeKind::String; }
  /// Whether two holders of one value can see each other's changes to it.
  bool isShared() const { return kind > TypeKind::String; }
  bool isContainer() const { return kind == TypeKind::Array || kind == TypeKind::Map; }
  std::optional<unsigned> findField(std::string_view fieldName) const;
};

/// As a model would write it.
std::string describe(const Type *type);

/// The kind that a built-in type's name stands for: "int", "channel"...
std::optional<TypeKind> kindNamed(std::string_view name);
/// The reverse; empty for a kind that has no name of its own.
std::string_view nameOf(TypeKind kind);
std::vector<std::string> builtinTypeNames();

class Types {
public:
  /// Any type but an enum or an object.
  const Type *get(TypeKind kind, const Type *element = nullptr, const Type *key = nullptr);
  /// An object with no name. The same fields give the same type, in whatever order.
  const Type *shape(const std::vector<Field> &fields);
  /// A type unlike any other, for the caller to fill in.
  Type *makeDistinct(TypeKind kind);
  std::deque<Type> &all() { return all_; }

private:
  std::deque<Type> all_;
  std::map<std::tuple<TypeKind, const Type *, const Type *>, const Type *> interned_;
  std::map<std::map<std::string, const Type *>, const Type *> shapes_;
};

} // namespace slangsim::hir
