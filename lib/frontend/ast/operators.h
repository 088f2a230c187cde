// How tightly operators bind: the one table behind both parsing and printing.
#pragma once

#include "frontend/ast/ast.h"

namespace slangsim::ast {

/// From loose to tight. Assignments and `?:` group to the right, and binary operators to the left.
enum class Precedence {
  Assignment,
  Conditional,
  Or,
  And,
  Equality,
  Ordering,
  TightLogic,
  Shift,
  Sum,
  Product,
  Prefix,
  Postfix,
};

Precedence precedenceOf(BinaryOp op);

inline bool isComparison(BinaryOp op) { return op >= BinaryOp::Less && op <= BinaryOp::NotEqual; }
inline bool isShift(BinaryOp op) { return op >= BinaryOp::ShiftLeft && op <= BinaryOp::ShiftRightUnsigned; }
inline bool isOnBits(BinaryOp op) { return op >= BinaryOp::TightAnd && op <= BinaryOp::ShiftRightUnsigned; }

/// The next level up, which is that of a binary operator's right operand.
inline Precedence tighterThan(Precedence level) { return static_cast<Precedence>(static_cast<int>(level) + 1); }

/// The operator that is written `text`, if any.
std::optional<BinaryOp> binaryOpSpelled(std::string_view text);

} // namespace slangsim::ast
