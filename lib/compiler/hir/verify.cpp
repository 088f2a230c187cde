#include "compiler/hir/verify.h"

#include "compiler/hir/walk.h"
#include "frontend/source/internal_error.h"

#include <algorithm>
#include <unordered_set>

namespace slangsim::hir {

namespace {

void require(bool holds, const char *promise) {
  if (!holds) throw InternalError(std::string("it is not true that ") + promise);
}

void requireType(const Expr &expr, const Type *type, const char *promise) { require(expr.type == type, promise); }

void requireCondition(const Expr *condition) {
  require(!condition || condition->type->is(TypeKind::Bool), "a condition is a bool");
}

void verifyArguments(const Arguments &arguments, size_t count) {
  std::vector<unsigned> order = arguments.order;
  std::ranges::sort(order);
  require(arguments.size() == count && order.size() == count && std::ranges::adjacent_find(order) == order.end(),
          "each parameter has one argument");
}

void verifyCall(const Function &function, const Arguments &arguments) {
  verifyArguments(arguments, function.parameters.size());
  for (size_t i = 0; i < arguments.size(); i++)
    requireType(arguments[i], function.parameters[i]->type, "an argument has its parameter's type");
}

void verifyTypes(const Expr &expr) {
  const Type *type = expr.type;
  require(!type->isError() && !type->is(TypeKind::Untyped), "an expression has a type");
  expr.visit(
      [&](const IntegerConstant &) { require(type->isInteger() || type->is(TypeKind::Bool), "an integer is whole"); },
      [&](const VariableRef &node) { requireType(expr, node.variable->type, "a variable keeps its type"); },
      [&](const FieldRef &node) {
        requireType(expr, node.object->type->fields.at(node.number).type, "a field keeps its type");
      },
      [&](const ElementRef &node) { requireType(expr, node.array->type->element, "an element keeps its type"); },
      [&](const EntryRef &node) { requireType(*node.key, node.map->type->key, "a key has the map's type of key"); },
      [&](const SignalValue &node) { require(node.signal->type->is(TypeKind::Signal), "only a signal is read"); },
      [&](const Convert &node) {
        require(!type->isCounted() && (!node.operand->type->isCounted() || type->is(TypeKind::Enum)),
                "only numbers, bools and the names of members are converted");
      },
      [&](const Binary &node) { requireType(*node.left, node.right->type, "both operands have one type"); },
      [&](const AnyOf<And, Or> auto &node) { requireCondition(node.left), requireCondition(node.right); },
      [&](const Conditional &node) {
        requireCondition(node.condition);
        require(node.ifTrue->type == type && node.ifFalse->type == type, "both branches have the result's type");
      },
      [&](const Assign &node) { requireType(*node.value, node.place->type, "a value has its place's type"); },
      [&](const NewArray &node) {
        for (const Expr *element : node.elements) requireType(*element, type->element, "elements have one type");
      },
      [&](const FilledArray &node) { requireType(node.value(), type->element, "elements have one type"); },
      [&](const NewObject &node) {
        verifyArguments(node.fields, type->fields.size());
        for (size_t i = 0; i < node.fields.size(); i++)
          requireType(node.fields[i], type->fields[i].type, "a field's value has its type");
      },
      [&](const NewSignal &node) { requireType(*node.initial, type->element, "a signal's value has its type"); },
      [&](const AnyOf<Call, Spawn> auto &node) { verifyCall(*node.function, node.arguments); },
      [&](const BuiltinCall &node) {
        verifyArguments(node.arguments,
                        node.builtin->has(FOR_EACH) ? node.arguments.size() : node.builtin->parameters.size());
      },
      [&](const AnyOf<Text, Print> auto &node) {
        for (const TextPiece &piece : node.pieces)
          require(!piece.value || !piece.value->type->is(TypeKind::Signal), "a signal is read before it is shown");
      },
      [](const auto &) {});
  if (const Expr *place = placeWrittenBy(expr)) {
    const Variable *variable = variableOf(*place);
    require(place->isPlace() && (!variable || variable->assigned), "what is assigned is a place, and is marked");
  }
}

class Verifier {
public:
  void verify(Expr &root) {
    forEachExpr(root, [&](const Expr &expr) {
      const WorkingOn place(expr.range);
      verifyTypes(expr);
      const Variable *variable = variableOf(expr);
      require(!variable || variable->isGlobal() || declared_.contains(variable), "a local is declared before its use");
    });
  }

  void verify(const Function &function) {
    function_ = &function;
    declared_ = {function.parameters.begin(), function.parameters.end()};
    verify(*function.body);
  }

private:
  void verify(const Stmt &stmt) {
    const WorkingOn place(stmt.range);
    stmt.visit([&](const AnyOf<If, Loop> auto &node) { requireCondition(node.condition); },
               [&](const AnyOf<Break, Continue> auto &) { require(loops_ > 0, "a jump is inside a loop"); },
               [&](const Declare &node) {
                 requireType(*node.variable->initialiser, node.variable->type, "a value has its variable's type");
                 declared_.insert(node.variable);
               },
               [&](const Return &node) {
                 require(node.value ? node.value->type == function_->result : function_->result->is(TypeKind::Void),
                         "a result has its function's type");
               },
               [&](const Select &node) {
                 for (const Case &choice : node.cases) declared_.insert(choice.result);
               },
               [&](const Try &node) { declared_.insert(node.cause); }, [](const auto &) {});
    require(function_->blocks || !stmt.is<Delay, Select>(), "a function that waits is marked");
    loops_ += stmt.is<Loop>();
    forEachPart(stmt, [&](Expr &expr) { verify(expr); }, [&](const Stmt &child) { verify(child); });
    loops_ -= stmt.is<Loop>();
  }

  const Function *function_ = nullptr;
  std::unordered_set<const Variable *> declared_;
  int loops_ = 0;
};

} // namespace

void verify(const Program &program) {
  for (const auto *globals : {&program.constants, &program.variables})
    for (const Variable *variable : *globals) Verifier().verify(*variable->initialiser);
  for (const Function *function : program.live) Verifier().verify(*function);
}

} // namespace slangsim::hir
