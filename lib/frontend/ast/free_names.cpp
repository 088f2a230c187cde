#include "frontend/ast/free_names.h"

#include <algorithm>

namespace slangsim::ast {

namespace {

class NameFinder {
public:
  FreeNames found;

  void visit(const Lambda &lambda) {
    bound_.insert(bound_.end(), lambda.parameters.begin(), lambda.parameters.end());
    each(lambda.body);
    bound_.resize(bound_.size() - lambda.parameters.size());
  }

private:
  static void addOnce(std::vector<Name> &names, const Name &name) {
    if (!std::ranges::count(names, name.text, &Name::text)) names.push_back(name);
  }

  template <class... More> void each(const ExprPtr &expr, const More &...more) {
    if (const auto *name = expr ? std::get_if<Identifier>(&expr->node) : nullptr) {
      if (!std::ranges::count(bound_, name->name, &Name::text)) addOnce(found.values, {name->name, expr->range});
    } else if (expr) {
      std::visit([&](const auto &node) { visit(node); }, expr->node);
    }
    (each(more), ...);
  }

  void visit(const IntegerLiteral &) {}
  void visit(const FloatLiteral &) {}
  void visit(const BoolLiteral &) {}
  void visit(const StringLiteral &) {}
  void visit(const Identifier &) {}
  void visit(const ArrayLiteral &array) {
    for (const ExprPtr &element : array.elements) each(element);
  }
  void visit(const ObjectLiteral &object) {
    for (const Variable &field : object.fields) each(field.value);
  }
  void visit(const Unary &unary) { each(unary.operand); }
  void visit(const Binary &binary) { each(binary.left, binary.right); }
  void visit(const Conditional &choice) { each(choice.condition, choice.ifTrue, choice.ifFalse); }
  void visit(const Assign &assign) { each(assign.target, assign.value); }
  void visit(const Increment &increment) { each(increment.target); }
  void visit(const Call &call) {
    addOnce(found.callees, call.callee);
    for (const Argument &argument : call.arguments) each(argument.value);
  }
  void visit(const Spawn &spawn) { visit(spawn.call); }
  void visit(const Index &index) { each(index.container, index.index); }
  void visit(const Member &member) { each(member.object); }

  std::vector<Name> bound_;
};

} // namespace

FreeNames freeNamesOf(const Lambda &lambda) {
  NameFinder finder;
  finder.visit(lambda);
  return std::move(finder.found);
}

} // namespace slangsim::ast
