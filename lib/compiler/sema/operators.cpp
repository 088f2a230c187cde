// Arithmetic, comparisons, logic and assignment.
#include "compiler/sema/checker.h"

#include <algorithm>

namespace slangsim::sema {

using ast::BinaryOp;
using Kind = Expr::Kind;

namespace {

bool isArithmetic(BinaryOp op) { return op <= BinaryOp::Remainder; }
bool isEquality(BinaryOp op) { return op == BinaryOp::Equal || op == BinaryOp::NotEqual; }
bool isTight(BinaryOp op) { return op == BinaryOp::TightAnd || op == BinaryOp::TightOr; }

std::string operandHint(BinaryOp op, const Expr &left, const Expr &right) {
  const bool oneString = left.type->is(TypeKind::String) != right.type->is(TypeKind::String);
  if (op == BinaryOp::Add && oneString && !left.type->isShared() && !right.type->isShared())
    return "; write 'string(...)' to make text of a value";
  if (left.kind == Kind::Binary && !isArithmetic(left.op) && !isArithmetic(op))
    return "; comparisons do not chain, so write 'a < b && b < c'";
  return "";
}

} // namespace

Expr *Checker::check(const ast::Unary &node, SourceRange range) {
  Expr *operand = checkValue(*node.operand);
  const Type *type = operand->type;
  if (type->isError()) return errorAt(range);
  if (node.op == ast::UnaryOp::Not ? !type->is(TypeKind::Bool) : !type->isNumber())
    return fail(Diag::BadOperand, range, {ast::spelling(node.op), describe(type)});
  if (node.op == ast::UnaryOp::Not) return make(Kind::Not, type, range, {operand});
  type = typeOf(std::max(type->kind, TypeKind::Int));
  return make(node.op == ast::UnaryOp::Negate ? Kind::Negate : Kind::Convert, type, range, {convert(operand, type)});
}

/// The type that both operands are brought to.
const Type *Checker::operandType(BinaryOp op, const Expr &left, const Expr &right, SourceRange opRange) {
  const Type *a = left.type, *b = right.type;
  if (a->isError() || b->isError()) return typeOf(TypeKind::Error);
  const bool differentEnums = a->is(TypeKind::Enum) && b->is(TypeKind::Enum) && a != b;
  if (a->isNumber() && b->isNumber() && !differentEnums) return typeOf(std::max({a->kind, b->kind, TypeKind::Int}));
  if (a == b && a->is(TypeKind::String) && (op == BinaryOp::Add || !isArithmetic(op))) return a;
  if (isEquality(op) && shapes_.unify(a, b)) return a;
  return fail(Diag::BadOperands, opRange, {ast::spelling(op), describe(a), describe(b), operandHint(op, left, right)})
      ->type;
}

Expr *Checker::checkLogical(const ast::Binary &node, Expr *left, Expr *right, SourceRange range) {
  const Type *boolean = typeOf(TypeKind::Bool);
  const std::string spelling = ast::spelling(node.op);
  if (isTight(node.op)) {
    for (const Expr *operand : {left, right})
      if (!widens(operand->type, boolean))
        return fail(Diag::TightOperatorOnNonBool, node.opRange, {spelling, describe(operand->type)});
    const auto *inner = std::get_if<ast::Binary>(&node.left->node);
    if (inner && !node.left->parenthesised && isTight(inner->op) && inner->op != node.op)
      report(Diag::MixedTightOperators, node.opRange);
  }
  if (left->type->isError() || right->type->isError()) return errorAt(range);
  const std::string what = "an operand of '" + spelling + "'";
  const bool isAnd = node.op == BinaryOp::And || node.op == BinaryOp::TightAnd;
  left = coerce(left, boolean, what);
  return make(isAnd ? Kind::And : Kind::Or, boolean, range, {left, coerce(right, boolean, what)});
}

Expr *Checker::check(const ast::Binary &node, SourceRange range) {
  Expr *left = checkValue(*node.left), *right = checkValue(*node.right);
  if (node.op >= BinaryOp::And) return checkLogical(node, left, right, range);
  const Type *type = operandType(node.op, *left, *right, node.opRange);
  if (type->isError()) return errorAt(range);
  if (type->isNumber()) left = convert(left, type), right = convert(right, type);
  Expr *binary = make(Kind::Binary, isArithmetic(node.op) ? type : typeOf(TypeKind::Bool), range, {left, right});
  binary->op = node.op;
  binary->opRange = node.opRange;
  fold(*binary);
  return binary;
}

Expr *Checker::check(const ast::Conditional &node, SourceRange range) {
  Expr *condition = checkCondition(*node.condition), *ifTrue = checkValue(*node.ifTrue),
       *ifFalse = checkValue(*node.ifFalse);
  const Type *type = commonType({ifTrue, ifFalse}, "the two branches of '?:'");
  if (type->isError()) return errorAt(range);
  return make(Kind::Conditional, type, range,
              {condition, coerce(ifTrue, type, "the branch"), coerce(ifFalse, type, "the branch")});
}

/// Refuses a constant, and whatever is reached straight through one.
bool Checker::checkChangeable(const Expr &place) {
  const Expr *root = &place;
  while (root->isPlace() && root->kind != Kind::Variable) root = root->operands[0];
  if (root->kind != Kind::Variable || !root->variable->readOnly) return true;
  report(Diag::ConstantChanged, place.range, {root->variable->name, root->variable->settable ? "param" : "constant"});
  return false;
}

Expr *Checker::checkPlace(const ast::Expr &source) {
  Expr *place = checkValue(source);
  if (place->type->isError()) return place;
  if (!place->isPlace()) return fail(Diag::NotAssignable, source.range, {quote(source.range)});
  if (!checkChangeable(*place)) return errorAt(source.range);
  if (place->kind == Kind::Variable) place->variable->assigned = true;
  if (place->kind == Kind::Field) program_->assignedFields.insert(hir::fieldOf(*place));
  return place;
}

Expr *Checker::assign(Expr *place, Expr *value, SourceRange range) {
  value = coerce(value, place->type, "the value for '" + quote(place->range) + "'");
  if (value->type->isError()) return errorAt(range);
  nameNewThing(*value, quote(place->range));
  return make(Kind::Assign, place->type, range, {place, value});
}

Expr *Checker::update(Expr *place, BinaryOp op, Expr *value, SourceRange opRange, SourceRange range) {
  const Type *type = operandType(op, *place, *value, opRange);
  if (type->isError()) return errorAt(range);
  if (place->type->is(TypeKind::Enum)) return fail(Diag::BadOperand, opRange, {quote(opRange), describe(place->type)});
  // A byte is computed as an int and then checked. Nothing else narrows.
  value = coerce(value, place->type->is(TypeKind::Byte) ? typeOf(TypeKind::Int) : place->type,
                 "the value for '" + quote(place->range) + "'");
  Expr *updated = make(Kind::Update, place->type, range, {place, value});
  updated->op = op;
  updated->opRange = opRange;
  return updated;
}

Expr *Checker::check(const ast::Assign &node, SourceRange range) {
  Expr *place = checkPlace(*node.target), *value = checkValue(*node.value);
  return node.op ? update(place, *node.op, value, node.opRange, range) : assign(place, value, range);
}

Expr *Checker::check(const ast::Increment &node, SourceRange range) {
  Expr *place = checkPlace(*node.target);
  if (!place->type->isError() && (!place->type->isNumber() || place->type->is(TypeKind::Enum)))
    return fail(Diag::BadOperand, range, {node.step > 0 ? "++" : "--", describe(place->type)});
  Expr *updated = update(place, node.step > 0 ? BinaryOp::Add : BinaryOp::Subtract,
                         integerAt(range, 1, typeOf(TypeKind::Int)), range, range);
  updated->postfix = !node.prefix;
  return updated;
}

} // namespace slangsim::sema
