#include "compiler/hir/type.h"

#include <algorithm>

namespace slangsim::hir {

namespace {

constexpr std::pair<std::string_view, TypeKind> kindNames[] = {
    {"void", TypeKind::Void},       {"bool", TypeKind::Bool},     {"byte", TypeKind::Byte},
    {"int", TypeKind::Int},         {"long", TypeKind::Long},     {"float", TypeKind::Float},
    {"string", TypeKind::String},   {"map", TypeKind::Map},       {"object", TypeKind::Object},
    {"process", TypeKind::Process}, {"event", TypeKind::Event},   {"resource", TypeKind::Resource},
    {"channel", TypeKind::Channel}, {"level", TypeKind::Level},   {"tally", TypeKind::Tally},
    {"gauge", TypeKind::Gauge},     {"stream", TypeKind::Stream}, {"schedule", TypeKind::Schedule},
};

/// Shapes may nest deeply, so only the outermost lists its fields.
std::string describe(const Type *type, bool withFields) {
  if (!type->name.empty()) return type->name;
  switch (type->kind) {
  case TypeKind::Untyped: return "null";
  case TypeKind::Array: return describe(type->element, withFields) + "[]";
  case TypeKind::Signal: return "signal " + describe(type->element, withFields);
  case TypeKind::Channel: return "channel<" + describe(type->element, withFields) + ">";
  case TypeKind::Map:
    return "map<" + describe(type->key, withFields) + ", " + describe(type->element, withFields) + ">";
  default: break;
  }
  if (type->is(TypeKind::Object) && !type->open && withFields) {
    std::string fields;
    for (const Field &field : type->fields)
      fields += (fields.empty() ? "" : ", ") + describe(field.type, false) + " " + field.name;
    return "object(" + fields + ")";
  }
  return nameOf(type->kind).empty() ? "?" : std::string(nameOf(type->kind));
}

} // namespace

std::optional<unsigned> Type::findField(std::string_view fieldName) const {
  const auto found = std::ranges::find(fields, fieldName, &Field::name);
  if (found == fields.end()) return std::nullopt;
  return static_cast<unsigned>(found - fields.begin());
}

std::string describe(const Type *type) { return describe(type, true); }

std::optional<TypeKind> kindNamed(std::string_view name) {
  for (const auto &[text, kind] : kindNames)
    if (text == name) return kind;
  return std::nullopt;
}

std::string_view nameOf(TypeKind kind) {
  for (const auto &[text, named] : kindNames)
    if (named == kind) return text;
  return "";
}

std::vector<std::string> builtinTypeNames() {
  std::vector<std::string> names;
  for (const auto &entry : kindNames) names.emplace_back(entry.first);
  return names;
}

const Type *Types::get(TypeKind kind, const Type *element, const Type *key) {
  const Type *&type = interned_[{kind, element, key}];
  if (!type) type = &all_.emplace_back(Type{kind, element, key});
  return type;
}

const Type *Types::shape(const std::vector<Field> &fields) {
  std::map<std::string, const Type *> byName;
  for (const Field &field : fields) byName.emplace(field.name, field.type);
  const Type *&type = shapes_[byName];
  if (!type) type = &all_.emplace_back(Type{.kind = TypeKind::Object, .fields = fields});
  return type;
}

Type *Types::makeDistinct(TypeKind kind) { return &all_.emplace_back(Type{kind}); }

} // namespace slangsim::hir
