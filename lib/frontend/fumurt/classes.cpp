// Classes and interfaces. Objects are immutable and have no identity, so one passed as an interface is simply copied.
#include "frontend/fumurt/translator.h"

#include <algorithm>

namespace slangsim::fumurt {
namespace {

std::vector<const Symbol *> fieldsOf(Type type) {
  std::vector<const Symbol *> fields(type->parameters.begin(), type->parameters.end());
  std::erase_if(fields, [](const Symbol *field) { return field->role != Symbol::Role::Field; });
  return fields;
}

const Symbol *fieldNamed(Type type, const std::string &name) {
  const auto found = type->scope->names.find(name);
  return found != type->scope->names.end() && found->second->role == Symbol::Role::Field ? found->second : nullptr;
}

Value read(At at, const std::string &object, const Symbol *field) {
  return field ? Value{field->type, at.member(at.id(object), field->slangName)} : Value{};
}

} // namespace

void Translator::declareInterfaces(Symbol &type) {
  for (const Name &name : type.definition->interfaces) {
    const Type interface = findType(name);
    if (!interface) continue;
    if (interface->role != Role::Class) {
      fail(Diag::FumurtNotAnInterface, name.range, {name.text});
      continue;
    }
    type.interfaces.push_back(interface);
    for (const Symbol *needed : fieldsOf(interface)) {
      const Symbol *field = fieldNamed(&type, needed->name.text);
      if (needed->type && (!field || (field->type && field->type != needed->type)))
        fail(Diag::FumurtMissingField, name.range,
             {type.name.text, needed->name.text, needed->type->name.text, name.text});
    }
  }
}

void Translator::defineClass(Symbol &type) {
  ast::Shape &shape = program_.shapes.emplace_back(ast::Shape{{type.slangName, type.name.range}});
  for (const Symbol *field : fieldsOf(&type)) shape.fields.push_back(variableFor(*field));
}

std::string Translator::helper(Type type, const std::string &purpose,
                               std::function<ast::Function(At, std::string)> build) {
  std::string &name = helpers_[{type, purpose}];
  if (name.empty()) {
    name = functionNames_.fresh(type->slangName + "_" + purpose);
    unbuiltHelpers_.emplace_back([type, name, build = std::move(build)] { return build({type->name.range}, name); });
  }
  return name;
}

Value Translator::convert(const Value &value, Type wanted, SourceRange range) {
  const Type type = value.type;
  if (!type || !wanted || type == wanted) return value;
  if (wanted == nothing_) return fail(Diag::FumurtUnusedValue, range, {type->name.text});
  if (std::ranges::count(type->interfaces, wanted) == 0)
    return fail(Diag::FumurtTypeMismatch, range, {wanted->name.text, type->name.text});

  const std::string copy = helper(type, "as_" + wanted->slangName, [=](At at, std::string name) {
    Exprs fields;
    for (const Symbol *field : fieldsOf(wanted))
      fields.push_back(read(at, self, fieldNamed(type, field->name.text)).expr);
    return at.function(wanted->slangName, std::move(name), {at.variable(type->slangName, self)},
                       {at.leave(at.call(wanted->slangName, fields))});
  });
  return {wanted, At{range}.call(copy, {value.expr})};
}

ExprPtr Translator::textOf(const Value &value, At at) {
  const Type type = value.type;
  if (!type || type == string_) return value.expr;
  if (type == double_) return at.call("format", {at.string("%f"), value.expr});
  if (type->role != Role::Class) return at.call("string", {value.expr});

  const std::string toString = helper(type, "toString", [this, type](At here, std::string name) {
    std::string fields;
    Exprs arguments;
    for (const Symbol *field : fieldsOf(type)) {
      fields += (fields.empty() ? "" : ", ") + field->name.text + "=%s";
      arguments.push_back(textOf(read(here, self, field), here));
    }
    arguments.insert(arguments.begin(), here.string(type->name.text + "(" + fields + ")"));
    return here.function("string", std::move(name), {here.variable(type->slangName, self)},
                         {here.leave(here.call("format", arguments))});
  });
  return at.call(toString, {value.expr});
}

ExprPtr Translator::equalityOf(const Value &left, const Value &right, At at) {
  const Type type = left.type;
  if (!type || type->role != Role::Class) return at.binary(left.expr, ast::BinaryOp::Equal, right.expr);

  const std::string equal = helper(type, "equal", [this, type](At here, std::string name) {
    const std::string other = "other_object";
    Stmts body;
    for (const Symbol *field : fieldsOf(type)) {
      const ExprPtr same = equalityOf(read(here, self, field), read(here, other, field), here);
      body.push_back(here.branch(here.unary(ast::UnaryOp::Not, same), here.leave(here.boolean(false))));
    }
    body.push_back(here.leave(here.boolean(true)));
    return here.function("bool", std::move(name),
                         {here.variable(type->slangName, self), here.variable(type->slangName, other)}, body);
  });
  return at.call(equal, {left.expr, right.expr});
}

} // namespace slangsim::fumurt
