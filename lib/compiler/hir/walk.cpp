#include "compiler/hir/walk.h"

namespace slangsim::hir {

void forEachOperand(const Expr &expr, const ExprVisitor &visit) {
  const auto each = [&](auto *...parts) { (visit(*parts), ...); };
  const auto inOrder = [&](const Arguments &arguments) {
    for (const unsigned parameter : arguments.order) visit(arguments[parameter]);
  };
  expr.visit(
      [](const AnyOf<Invalid, IntegerConstant, FloatConstant, StringConstant, Unset, VariableRef, NewMap> auto &) {},
      [&](const FieldRef &node) { each(node.object); }, [&](const ElementRef &node) { each(node.array, node.index); },
      [&](const EntryRef &node) { each(node.map, node.key); }, [&](const SignalValue &node) { each(node.signal); },
      [&](const AnyOf<Convert, Negate, Not> auto &node) { each(node.operand); },
      [&](const AnyOf<Binary, And, Or> auto &node) { each(node.left, node.right); },
      [&](const Conditional &node) { each(node.condition, node.ifTrue, node.ifFalse); },
      [&](const AnyOf<Assign, Update> auto &node) { each(node.place, node.value); },
      [&](const Length &node) { each(node.array); },
      [&](const NewArray &node) {
        for (Expr *element : node.elements) visit(*element);
      },
      [&](const NewObject &node) { inOrder(node.fields); }, [&](const NewSignal &node) { each(node.initial); },
      [&](const AnyOf<FilledArray, Call, Spawn, BuiltinCall> auto &node) { inOrder(node.arguments); },
      [&](const Callback &node) { each(node.captures); },
      [&](const Assert &node) { each(node.condition, node.message); },
      [&](const AnyOf<Text, Print> auto &node) {
        for (const TextPiece &piece : node.pieces)
          if (piece.value) visit(*piece.value);
      });
}

void forEachPart(const Stmt &stmt, const ExprVisitor &visitExpr, const StmtVisitor &visitStmt) {
  const auto one = [&]<class Part>(Part *part) {
    if (!part) return;
    if constexpr (std::same_as<Part, Expr>)
      visitExpr(*part);
    else
      visitStmt(*part);
  };
  const auto each = [&](auto *...parts) { (one(parts), ...); };
  stmt.visit([](const AnyOf<Break, Continue, Terminate> auto &) {},
             [&](const Block &node) {
               for (Stmt *statement : node.statements) visitStmt(*statement);
             },
             [&](const Declare &node) { each(node.variable->initialiser); },
             [&](const Evaluate &node) { each(node.expression); },
             [&](const If &node) { each(node.condition, node.then, node.otherwise); },
             [&](const Loop &node) { each(node.condition, node.step, node.body); },
             [&](const Return &node) { each(node.value); }, [&](const Delay &node) { each(node.duration); },
             [&](const Select &node) {
               for (const Case &choice : node.cases) {
                 if (choice.instances)
                   for (const auto *statements : {&choice.instances->collect, &choice.instances->unpack})
                     for (Stmt *statement : *statements) visitStmt(*statement);
                 each(choice.expression, choice.body);
               }
             },
             [&](const Try &node) { each(node.body, node.handler); });
}

void forEachExpr(Expr &root, const ExprVisitor &visit) {
  forEachOperand(root, [&](Expr &operand) { forEachExpr(operand, visit); });
  visit(root);
}

void forEachExpr(Stmt &root, const ExprVisitor &visit) {
  forEachPart(root, [&](Expr &expr) { forEachExpr(expr, visit); }, [&](Stmt &stmt) { forEachExpr(stmt, visit); });
}

void forEachStmt(Stmt &root, const StmtVisitor &visit) {
  visit(root);
  forEachPart(root, [](Expr &) {}, [&](Stmt &stmt) { forEachStmt(stmt, visit); });
}

void forEachCondition(Stmt &root, const ExprVisitor &visit) {
  forEachStmt(root, [&](const Stmt &stmt) {
    if (const auto *select = stmt.as<Select>())
      for (const Case &choice : select->cases)
        if (choice.kind == Case::Kind::Until) visit(*choice.expression);
  });
}

} // namespace slangsim::hir
