#include "frontend/ast/operators.h"

#include <algorithm>

namespace slangsim::ast {
namespace {

struct BinaryOperator {
  BinaryOp op;
  const char *spelling;
  Precedence precedence;
};

constexpr BinaryOperator binaryOperators[] = {
    {BinaryOp::Add, "+", Precedence::Sum},
    {BinaryOp::Subtract, "-", Precedence::Sum},
    {BinaryOp::Multiply, "*", Precedence::Product},
    {BinaryOp::Divide, "/", Precedence::Product},
    {BinaryOp::Remainder, "%", Precedence::Product},
    {BinaryOp::Less, "<", Precedence::Ordering},
    {BinaryOp::LessEqual, "<=", Precedence::Ordering},
    {BinaryOp::Greater, ">", Precedence::Ordering},
    {BinaryOp::GreaterEqual, ">=", Precedence::Ordering},
    {BinaryOp::Equal, "==", Precedence::Equality},
    {BinaryOp::NotEqual, "!=", Precedence::Equality},
    {BinaryOp::And, "&&", Precedence::And},
    {BinaryOp::Or, "||", Precedence::Or},
    {BinaryOp::TightAnd, "&", Precedence::TightLogic},
    {BinaryOp::TightOr, "|", Precedence::TightLogic},
    {BinaryOp::Xor, "^", Precedence::TightLogic},
    {BinaryOp::ShiftLeft, "<<", Precedence::Shift},
    {BinaryOp::ShiftRight, ">>", Precedence::Shift},
    {BinaryOp::ShiftRightUnsigned, ">>>", Precedence::Shift},
};

const BinaryOperator &entryOf(BinaryOp op) { return *std::ranges::find(binaryOperators, op, &BinaryOperator::op); }

} // namespace

const char *spelling(BinaryOp op) { return entryOf(op).spelling; }

const char *spelling(UnaryOp op) {
  constexpr const char *spellings[] = {"-", "+", "!", "~"};
  return spellings[static_cast<size_t>(op)];
}

Precedence precedenceOf(BinaryOp op) { return entryOf(op).precedence; }

std::optional<BinaryOp> binaryOpSpelled(std::string_view text) {
  for (const BinaryOperator &entry : binaryOperators)
    if (entry.spelling == text) return entry.op;
  return std::nullopt;
}

} // namespace slangsim::ast
