#include "compiler/sema/folding.h"

#include "frontend/ast/operators.h"

#include <utility>

namespace slangsim::sema {

namespace {

std::optional<int64_t> foldIntegers(ast::BinaryOp op, int64_t left, int64_t right) {
  int64_t result = 0;
  switch (op) {
  case ast::BinaryOp::Add: return __builtin_add_overflow(left, right, &result) ? std::nullopt : std::optional(result);
  case ast::BinaryOp::Subtract:
    return __builtin_sub_overflow(left, right, &result) ? std::nullopt : std::optional(result);
  case ast::BinaryOp::Multiply:
    return __builtin_mul_overflow(left, right, &result) ? std::nullopt : std::optional(result);
  case ast::BinaryOp::Divide: return right > 0 ? std::optional(left / right) : std::nullopt;
  case ast::BinaryOp::Remainder: return right > 0 ? std::optional(left % right) : std::nullopt;
  case ast::BinaryOp::TightAnd: return left & right;
  case ast::BinaryOp::TightOr: return left | right;
  case ast::BinaryOp::Xor: return left ^ right;
  default: return std::nullopt;
  }
}

std::optional<int64_t> foldShift(ast::BinaryOp op, int64_t value, int64_t count, int width) {
  if (count < 0 || count >= width) return std::nullopt;
  if (op == ast::BinaryOp::ShiftRight) return value >> count;
  // With the bits at the top of a word, those that are shifted out fall off either type alike.
  const int spare = 64 - width;
  const uint64_t bits = static_cast<uint64_t>(value) << spare;
  return static_cast<int64_t>(op == ast::BinaryOp::ShiftLeft ? bits << count : bits >> count) >> spare;
}

std::optional<double> foldFloats(ast::BinaryOp op, double left, double right) {
  switch (op) {
  case ast::BinaryOp::Add: return left + right;
  case ast::BinaryOp::Subtract: return left - right;
  case ast::BinaryOp::Multiply: return left * right;
  case ast::BinaryOp::Divide: return left / right;
  default: return std::nullopt;
  }
}

/// Makes the expression that constant, if its type holds it.
void setInteger(hir::Expr &expr, std::optional<int64_t> value) {
  using hir::TypeKind;
  if (value && (expr.type->is(TypeKind::Long) || (expr.type->is(TypeKind::Int) && std::in_range<int32_t>(*value)) ||
                (expr.type->is(TypeKind::Byte) && std::in_range<uint8_t>(*value))))
    expr.node = hir::IntegerConstant{*value};
}

void setFloat(hir::Expr &expr, std::optional<double> value) {
  if (value && expr.type->is(hir::TypeKind::Float)) expr.node = hir::FloatConstant{*value};
}

} // namespace

hir::Expr *fold(hir::Expr *expr) {
  using hir::FloatConstant, hir::IntegerConstant, hir::known;
  if (const auto *binary = expr->as<hir::Binary>()) {
    const hir::Expr &left = *binary->left, &right = *binary->right;
    const auto *a = known<IntegerConstant>(left), *b = known<IntegerConstant>(right);
    if (a && b && ast::isShift(binary->op))
      setInteger(*expr, foldShift(binary->op, a->value, b->value, left.type->is(hir::TypeKind::Long) ? 64 : 32));
    else if (a && b)
      setInteger(*expr, foldIntegers(binary->op, a->value, b->value));
    else if (known<FloatConstant>(left) && known<FloatConstant>(right))
      setFloat(*expr, foldFloats(binary->op, known<FloatConstant>(left)->value, known<FloatConstant>(right)->value));
  } else if (const auto *negation = expr->as<hir::Negate>()) {
    if (const auto *whole = known<IntegerConstant>(*negation->operand))
      setInteger(*expr, foldIntegers(ast::BinaryOp::Subtract, 0, whole->value));
    else if (const auto *real = known<FloatConstant>(*negation->operand))
      setFloat(*expr, -real->value);
  } else if (const auto *conversion = expr->as<hir::Convert>(); conversion && conversion->operand->type->isNumber()) {
    const hir::Expr &operand = *conversion->operand;
    if (const auto *whole = known<IntegerConstant>(operand)) {
      setInteger(*expr, whole->value);
      setFloat(*expr, static_cast<double>(whole->value));
    } else if (const auto *real = known<FloatConstant>(operand)) {
      setFloat(*expr, real->value);
    }
  }
  return expr;
}

} // namespace slangsim::sema
