// Arithmetic on constants, so that `const int size = 4 * 256;` compiles as a literal does.
#include "compiler/sema/checker.h"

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
  default: return std::nullopt;
  }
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

bool holds(const Type *type, int64_t value) {
  if (type->is(TypeKind::Byte)) return std::in_range<uint8_t>(value);
  return type->is(TypeKind::Long) || (type->is(TypeKind::Int) && std::in_range<int32_t>(value));
}

} // namespace

void fold(Expr &expr) {
  const Expr *left = hir::knownConstant(*expr.operands.front()), *right = hir::knownConstant(*expr.operands.back());
  if (!left || !right || !left->type->isNumber() || !expr.type->isNumber()) return;
  const bool fromFloat = left->type->is(TypeKind::Float), converts = expr.kind == Expr::Kind::Convert;
  if (expr.type->is(TypeKind::Float)) {
    const auto real = !converts   ? foldFloats(expr.op, left->real, right->real)
                      : fromFloat ? left->real
                                  : static_cast<double>(left->integer);
    if (!real) return;
    expr.real = *real;
  } else {
    const auto integer = converts ? left->integer : foldIntegers(expr.op, left->integer, right->integer);
    if (fromFloat || !integer || !holds(expr.type, *integer)) return;
    expr.integer = *integer;
  }
  expr.kind = Expr::Kind::Constant;
  expr.operands.clear();
}

} // namespace slangsim::sema
