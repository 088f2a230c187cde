// The built-in functions and actions, and the operators that stand for them.
#include "frontend/fumurt/translator.h"

#include <algorithm>

namespace slangsim::fumurt {
namespace {

using ast::BinaryOp;

struct BinaryFunction {
  std::string_view name, symbol;
  BinaryOp op;
  /// The Slang function for two Integers, if it is arithmetic.
  const char *wrapping = nullptr;
};

constexpr BinaryFunction binaryFunctions[] = {
    {"plus", "+", BinaryOp::Add, "wrapping_add"},
    {"minus", "-", BinaryOp::Subtract, "wrapping_sub"},
    {"multiply", "*", BinaryOp::Multiply, "wrapping_mul"},
    {"divide", "/", BinaryOp::Divide, "wrapping_div"},
    {"equal", "==", BinaryOp::Equal},
    {"notEqual", "!=", BinaryOp::NotEqual},
    {"lessThan", "<", BinaryOp::Less},
    {"lessOrEqual", "<=", BinaryOp::LessEqual},
    {"greaterThan", ">", BinaryOp::Greater},
    {"greaterOrEqual", ">=", BinaryOp::GreaterEqual},
    {"concatenate", "concatenate", BinaryOp::Add},
};

} // namespace

const std::map<std::string_view, Translator::Builtin> &Translator::builtins() {
  static const std::map<std::string_view, Builtin> table = [] {
    std::map<std::string_view, Builtin> all = {{"actionPrint", &Translator::callPrint},
                                               {"actionMutate", &Translator::callMutate},
                                               {"actionExit", &Translator::callExit},
                                               {"toString", &Translator::callToString},
                                               {"if", &Translator::callIf},
                                               {"not", &Translator::callNot},
                                               {"and", &Translator::callLogic},
                                               {"&&", &Translator::callLogic},
                                               {"or", &Translator::callLogic},
                                               {"||", &Translator::callLogic},
                                               {"break", &Translator::callJump},
                                               {"continue", &Translator::callJump}};
    for (const BinaryFunction &function : binaryFunctions)
      all[function.name] = all[function.symbol] = &Translator::callBinary;
    return all;
  }();
  return table;
}

Value Translator::callPrint(const Node &call, const Wanted &) {
  const At at{call.range};
  checkMayAct(call.name);
  // The thesis has both names for the parameter.
  const bool isX =
      std::ranges::any_of(call.arguments, [](const Node &one) { return one.label && one.label->text == "x"; });
  const Value text = checkIfGiven(match(call, {isX ? "x" : "toPrint"})[0], {string_});
  emit(at.run("printf", {at.string("%s"), text.expr}));
  return {nothing_};
}

Value Translator::callToString(const Node &call, const Wanted &) {
  return {string_, textOf(checkIfGiven(match(call, {"x"})[0]), {call.range})};
}

Value Translator::callNot(const Node &call, const Wanted &) {
  return {boolean_, At{call.range}.unary(ast::UnaryOp::Not, checkIfGiven(match(call, {"x"})[0], {boolean_}).expr)};
}

Value Translator::callIf(const Node &call, const Wanted &wanted) {
  const At at{call.range};
  const Arguments arguments = match(call, {"condition", "then", "else"});
  const ExprPtr condition = checkIfGiven(arguments[0], {boolean_}).expr;
  Wanted common = wanted;
  Value yes, no;
  Stmts then = statementsOf([&] { yes = arguments[1] ? check(*arguments[1], common) : Value{}; });
  if (!common.type) common.type = yes.type;
  Stmts otherwise = statementsOf([&] { no = arguments[2] ? check(*arguments[2], common) : Value{}; });

  if (common.type == nothing_) {
    emit(at.branch(condition, at.block(then), otherwise.empty() ? nullptr : at.block(otherwise)));
    return {.type = nothing_, .endsRound = true};
  }
  if (wanted.isLast && (!yes.expr || !no.expr)) {
    if (yes.expr) then.push_back(at.leave(yes.expr));
    if (no.expr) otherwise.push_back(at.leave(no.expr));
    emit(at.branch(condition, at.block(then), at.block(otherwise)));
    return {common.type};
  }
  if (then.empty() && otherwise.empty()) return {common.type, at.expr(ast::Conditional{condition, yes.expr, no.expr})};
  const std::string name = temporary();
  then.push_back(at.set(at.id(name), yes.expr));
  otherwise.push_back(at.set(at.id(name), no.expr));
  emit(at.declare(slangType(common.type), name));
  emit(at.branch(condition, at.block(then), at.block(otherwise)));
  return {common.type, at.id(name), true};
}

/// The right side is evaluated only if the left does not decide.
Value Translator::callLogic(const Node &call, const Wanted &wanted) {
  const At at{call.range};
  const bool isAnd = call.name.text == "and" || call.name.text == "&&";
  const Arguments arguments = match(call, {"left", "right"});
  const Value left = checkIfGiven(arguments[0], {boolean_});
  Value right;
  const bool isLast = wanted.isLast && wanted.type == boolean_;
  Stmts forRight = statementsOf([&] { right = checkIfGiven(arguments[1], {.type = boolean_, .isLast = isLast}); });
  if (forRight.empty()) return {boolean_, at.binary(left.expr, isAnd ? BinaryOp::And : BinaryOp::Or, right.expr)};
  if (isLast && !right.expr) {
    emit(at.branch(isAnd ? left.expr : at.unary(ast::UnaryOp::Not, left.expr), at.block(forRight)));
    emit(at.leave(at.boolean(!isAnd)));
    return {boolean_};
  }

  const std::string name = temporary();
  forRight.push_back(at.set(at.id(name), right.expr));
  emit(at.declare("bool", name, left.expr));
  emit(at.branch(isAnd ? at.id(name) : at.unary(ast::UnaryOp::Not, at.id(name)), at.block(forRight)));
  return {boolean_, at.id(name), true};
}

Value Translator::callBinary(const Node &call, const Wanted &) {
  const At at{call.range};
  const BinaryFunction &function = *std::ranges::find_if(binaryFunctions, [&](const BinaryFunction &candidate) {
    return candidate.name == call.name.text || candidate.symbol == call.name.text;
  });
  const bool joins = function.name == "concatenate";
  const bool equates = function.op == BinaryOp::Equal || function.op == BinaryOp::NotEqual;
  const auto isNumber = [&](const Value &value) { return value.type == integer_ || value.type == double_; };

  const Arguments arguments = match(call, {"left", "right"});
  std::vector<Value> values;
  evaluate(arguments, values, [&](size_t i) {
    Value value = checkValue(*arguments[i], {joins ? string_ : nullptr});
    if (joins || equates || !value.type || isNumber(value)) return value;
    return fail(Diag::FumurtNotANumber, arguments[i]->range, {call.name.text, value.type->name.text});
  });
  const Value &left = values[0], &right = values[1];
  if (!left.type || !right.type) return {joins ? string_ : function.wrapping ? nullptr : boolean_};
  if (left.type != right.type && !(isNumber(left) && isNumber(right)))
    return fail(Diag::FumurtNotComparable, call.range, {left.type->name.text, right.type->name.text});
  if (call.kind == Kind::Infix) checkOperands(call, left.type, right.type);

  if (equates && left.type->role == Role::Class) {
    const ExprPtr same = equalityOf(left, right, at);
    return {boolean_, function.op == BinaryOp::Equal ? same : at.unary(ast::UnaryOp::Not, same)};
  }
  if (function.wrapping && left.type == integer_ && right.type == integer_)
    return {integer_, at.call(function.wrapping, {left.expr, right.expr})};
  return {joins ? string_ : function.wrapping ? double_ : boolean_, at.binary(left.expr, function.op, right.expr)};
}

Value Translator::callJump(const Node &call, const Wanted &) {
  const At at{call.range};
  match(call, {});
  if (!frame_.loop) return fail(Diag::FumurtOutsideLoop, call.range, {call.name.text});
  emit(call.name.text == "break" ? at.stmt(ast::Break{}) : at.stmt(ast::Continue{}));
  return {nothing_};
}

} // namespace slangsim::fumurt
