#include "compiler/sema/operators.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/folding.h"
#include "compiler/sema/traps.h"
#include "compiler/sema/variables.h"
#include "frontend/ast/operators.h"

#include <algorithm>

namespace slangsim::sema {

using ast::BinaryOp;

namespace {

using ast::isComparison;

bool isEquality(BinaryOp op) { return op == BinaryOp::Equal || op == BinaryOp::NotEqual; }
bool isTight(BinaryOp op) { return op == BinaryOp::TightAnd || op == BinaryOp::TightOr; }

std::string operandHint(BinaryOp op, const Expr &left, const Type *right) {
  const bool oneString = left.type->is(TypeKind::String) != right->is(TypeKind::String);
  if (op == BinaryOp::Add && oneString && !left.type->isShared() && !right->isShared())
    return "; write 'string(...)' to make text of a value";
  if (op == BinaryOp::Xor && left.type->isNumber() && right->isNumber())
    return "; it is the exclusive or of integers, so for a power write 'pow(x, y)'";
  const auto *inner = left.as<hir::Binary>();
  if (!inner || !isComparison(inner->op) || !isComparison(op)) return "";
  if (const auto *middle = inner->right->as<hir::Binary>(); middle && isTight(middle->op)) {
    const std::string tight = ast::spelling(middle->op);
    return "; '" + tight + "' binds tighter than comparisons, so write '" + tight + tight + "'";
  }
  return "; comparisons do not chain, so write 'a < b && b < c'";
}

/// The type that both operands are brought to.
const Type *operandType(Context &context, BinaryOp op, const Expr &left, const Expr &right, SourceRange opRange) {
  const Type *a = left.type, *b = naturalType(right);
  if (a->isError() || b->isError()) return context.typeOf(TypeKind::Error);
  const bool differentEnums = a->is(TypeKind::Enum) && b->is(TypeKind::Enum) && a != b;
  if (ast::isShift(op) && a->isInteger() && b->isInteger()) return context.typeOf(std::max(a->kind, TypeKind::Int));
  const bool numeric = ast::isOnBits(op) ? a->isInteger() && b->isInteger() : a->isNumber() && b->isNumber();
  if (numeric && !differentEnums) return context.typeOf(std::max({a->kind, b->kind, TypeKind::Int}));
  if (a == b && a->is(TypeKind::Bool) && ast::isOnBits(op) && !ast::isShift(op)) return a;
  if (a == b && a->is(TypeKind::String) && (op == BinaryOp::Add || isComparison(op))) return a;
  if (isEquality(op) && context.shapes.unify(a, b)) return a;
  return context
      .fail(Diag::BadOperands, opRange, {ast::spelling(op), describe(a), describe(b), operandHint(op, left, b)})
      ->type;
}

Expr *checkLogical(Context &context, const ast::Binary &node, Expr *left, Expr *right, SourceRange range) {
  const Type *boolean = context.typeOf(TypeKind::Bool);
  const std::string spelling = ast::spelling(node.op);
  if (isTight(node.op)) {
    for (const Expr *operand : {left, right})
      if (!widens(context, operand->type, boolean)) {
        context.report(Diag::TightOperatorOnNonBool, node.opRange, {spelling, describe(operand->type)});
        context.suggestAround(node.opRange, spelling, "");
        return context.invalid(node.opRange);
      }
  }
  if (left->type->isError() || right->type->isError()) return context.invalid(range);
  const std::string what = "an operand of '" + spelling + "'";
  left = coerce(context, left, boolean, what);
  right = coerce(context, right, boolean, what);
  if (node.op == BinaryOp::And || node.op == BinaryOp::TightAnd)
    return context.make(hir::And{left, right}, boolean, range);
  return context.make(hir::Or{left, right}, boolean, range);
}

/// `&`, `|` and `^` are on one level, where C has three.
void warnIfMixed(Context &context, const ast::Binary &node) {
  const auto *inner = node.left->parenthesised ? nullptr : std::get_if<ast::Binary>(&node.left->node);
  const auto isOnTheLevel = [](BinaryOp op) { return ast::precedenceOf(op) == ast::Precedence::TightLogic; };
  if (!inner || !isOnTheLevel(node.op) || !isOnTheLevel(inner->op) || inner->op == node.op) return;
  context.report(Diag::MixedTightOperators, node.opRange,
                 {ast::spelling(std::min(inner->op, node.op)), ast::spelling(std::max(inner->op, node.op))});
  context.suggestAround(node.left->range, "(", ")");
}

/// One that is Untyped takes the type of the other.
std::pair<Expr *, Expr *> checkOperands(Context &context, const ast::Binary &node) {
  Expr *left = checkProvisional(context, *node.left), *right = checkProvisional(context, *node.right);
  const auto settleBeside = [&](Expr *operand, const Expr *other) {
    if (!operand->type->is(TypeKind::Untyped)) return settle(context, operand);
    return coerce(context, operand, naturalType(*other), std::string("an operand of '") + ast::spelling(node.op) + "'");
  };
  left = settleBeside(left, right);
  return {left, settleBeside(right, left)};
}

/// The update's value is provisional.
Expr *completeUpdate(Context &context, hir::Update update, SourceRange range) {
  const Type *type = update.place->type;
  if (operandType(context, update.op, *update.place, *update.value, update.opRange)->isError())
    return context.invalid(range);
  if (type->is(TypeKind::Enum))
    return context.fail(Diag::BadOperand, update.opRange, {context.quote(update.opRange), describe(type)});
  // A byte is computed as an int and then checked. Nothing else narrows.
  const Type *computed = type->is(TypeKind::Byte) ? context.typeOf(TypeKind::Int) : type;
  if (ast::isShift(update.op)) update.value = convert(context, settle(context, update.value), computed);
  update.value = coerce(context, update.value, computed, "the value for '" + context.quote(update.place->range) + "'");
  return context.make(update, type, range);
}

} // namespace

Expr *check(Context &context, const ast::Unary &node, SourceRange range) {
  Expr *operand = checkValue(context, *node.operand);
  const Type *type = operand->type;
  if (type->isError()) return context.invalid(range);
  if (node.op == ast::UnaryOp::Not          ? !type->is(TypeKind::Bool)
      : node.op == ast::UnaryOp::Complement ? !type->isInteger()
                                            : !type->isNumber())
    return context.fail(Diag::BadOperand, range, {ast::spelling(node.op), describe(type)});
  if (node.op == ast::UnaryOp::Not) return context.make(hir::Not{operand}, type, range);
  type = context.typeOf(std::max(type->kind, TypeKind::Int));
  operand = convert(context, operand, type);
  if (node.op == ast::UnaryOp::Complement)
    return fold(context.make(
        hir::Binary{BinaryOp::Xor, operand, context.make(hir::IntegerConstant{-1}, type, range), range}, type, range));
  Expr *result = node.op == ast::UnaryOp::Negate ? context.make(hir::Negate{operand}, type, range)
                                                 : context.make(hir::Convert{operand}, type, range);
  passOnQuotient(context, *operand, *result);
  return fold(result);
}

Expr *check(Context &context, const ast::Binary &node, SourceRange range) {
  auto [left, right] = checkOperands(context, node);
  const bool onIntegers = left->type->isInteger() && right->type->isInteger();
  const bool onBools = left->type->is(TypeKind::Bool) && right->type->is(TypeKind::Bool);
  if (onIntegers || onBools) warnIfMixed(context, node);
  if (node.op == BinaryOp::Xor) warnIfMeantAsPower(context, node, range);
  if (node.op >= BinaryOp::And || (isTight(node.op) && !onIntegers))
    return checkLogical(context, node, left, right, range);
  const Type *type = operandType(context, node.op, *left, *right, node.opRange);
  if (type->isError()) return context.invalid(range);
  if (isComparison(node.op))
    warnIfHidingMember(context, *left, right->type), warnIfHidingMember(context, *right, left->type);
  if (type->isNumber()) left = convert(context, left, type), right = convert(context, right, type);
  Expr *result = context.make(hir::Binary{node.op, left, right, node.opRange},
                              isComparison(node.op) ? context.typeOf(TypeKind::Bool) : type, range);
  // Whoever takes the remainder of a quotient, as for the hour of the day, means it to be whole.
  if (node.op < BinaryOp::Remainder)
    for (const Expr *operand : {left, right}) passOnQuotient(context, *operand, *result);
  if (node.op == BinaryOp::Divide && type->isInteger()) noteQuotient(context, *result);
  return fold(result);
}

Expr *check(Context &context, const ast::Conditional &node, SourceRange range) {
  const hir::Conditional choice{checkCondition(context, *node.condition), checkProvisional(context, *node.ifTrue),
                                checkProvisional(context, *node.ifFalse)};
  const Type *type = commonType(context, {choice.ifTrue, choice.ifFalse}, "the two branches of '?:'");
  return type->isError() ? context.invalid(range) : context.make(choice, type, range);
}

bool checkChangeable(Context &context, const Expr &place) {
  const Expr *root = &place;
  while (const Expr *container = hir::containerOf(*root)) root = container;
  const hir::Variable *variable = hir::variableOf(*root);
  if (!variable || !variable->readOnly) return true;
  context.report(Diag::ConstantChanged, place.range, {variable->name, variable->settable ? "param" : "constant"});
  return false;
}

Expr *checkPlace(Context &context, const ast::Expr &source) {
  Expr *place = checkValue(context, source);
  if (place->type->isError()) return place;
  if (!place->isPlace()) return context.fail(Diag::NotAssignable, source.range, {context.quote(source.range)});
  if (!checkChangeable(context, *place)) return context.invalid(source.range);
  const hir::Variable *named = hir::variableOf(place->is<hir::SignalValue>() ? *hir::containerOf(*place) : *place);
  if (named && named->captured) return context.fail(Diag::CaptureAssigned, source.range, {named->name});
  if (hir::Variable *variable = hir::variableOf(*place)) variable->assigned = true;
  if (const auto *field = place->as<hir::FieldRef>()) context.program.assignedFields.insert(hir::fieldOf(*field));
  return place;
}

Expr *assign(Context &context, Expr *place, Expr *value, SourceRange range) {
  const std::string written = context.quote(place->range);
  value = coerce(context, value, place->type, "the value for '" + written + "'");
  if (value->type->isError()) return context.invalid(range);
  labelIfNew(*value, written);
  return context.make(hir::Assign{place, value}, place->type, range);
}

Expr *check(Context &context, const ast::Assign &node, SourceRange range) {
  Expr *place = checkPlace(context, *node.target), *value = checkProvisional(context, *node.value);
  return node.op ? completeUpdate(context, {*node.op, place, value, node.opRange}, range)
                 : assign(context, place, value, range);
}

Expr *check(Context &context, const ast::Increment &node, SourceRange range) {
  Expr *place = checkPlace(context, *node.target);
  if (!place->type->isError() && (!place->type->isNumber() || place->type->is(TypeKind::Enum)))
    return context.fail(Diag::BadOperand, range, {node.step > 0 ? "++" : "--", describe(place->type)});
  const BinaryOp op = node.step > 0 ? BinaryOp::Add : BinaryOp::Subtract;
  return completeUpdate(context, {op, place, context.integer(1, range), range, !node.prefix}, range);
}

} // namespace slangsim::sema
