// Dispatches on the kind of expression; constants and choices.
#include "compiler/codegen/function_emitter.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

FunctionEmitter::Result FunctionEmitter::emit(const Expr &expr) {
  const auto operand = [&](size_t i) { return [&expr, i, this] { return emitWhole(*expr.operands[i]); }; };
  switch (expr.kind) {
  case Expr::Kind::Constant: return {emitConstant(expr)};
  case Expr::Kind::Variable:
  case Expr::Kind::Field:
  case Expr::Kind::Element:
  case Expr::Kind::Entry:
  case Expr::Kind::SignalValue: return emitRead(expr);
  case Expr::Kind::Convert:
    return {emitConvert(emit(*expr.operands[0]).value, expr.operands[0]->type, expr.type, expr.range)};
  case Expr::Kind::Negate: return {emitNegate(expr)};
  case Expr::Kind::Not: return {ir_.CreateNot(emit(*expr.operands[0]).value)};
  case Expr::Kind::Binary: {
    const Values values = emitOperands(expr.operands, {});
    return emitBinary(expr, values[0], values[1]);
  }
  case Expr::Kind::And: return {emitChoice(operand(0)(), operand(1), [&] { return ir_.getFalse(); })};
  case Expr::Kind::Or: return {emitChoice(operand(0)(), [&] { return ir_.getTrue(); }, operand(1))};
  case Expr::Kind::Conditional: return {emitChoice(operand(0)(), operand(1), operand(2)), true};
  case Expr::Kind::Assign: return emitAssign(expr);
  case Expr::Kind::Update: return emitUpdate(expr);
  case Expr::Kind::Length: {
    llvm::Value *array = emitBorrowed(*expr.operands[0], {});
    noteLengthRead(*expr.operands[0], array);
    return {lengthOf(array)};
  }
  case Expr::Kind::NewArray: return {emitNewArray(expr), true};
  case Expr::Kind::FilledArray: return {emitFilledArray(expr), true};
  case Expr::Kind::NewMap:
    return {callRuntime("slrt_map_make", {kindOf(expr.type->key), kindOf(expr.type->element)}), true};
  case Expr::Kind::NewObject: return {emitNewObject(expr), true};
  case Expr::Kind::NewSignal: {
    llvm::Value *initial = box(emitBorrowed(*expr.operands[0], {}), expr.type->element);
    return {callRuntime("slrt_signal_make", {initial, kindOf(expr.type->element), where(expr.range, expr.text)}), true};
  }
  case Expr::Kind::Call: return emitCall(expr);
  case Expr::Kind::Spawn: return emitSpawn(expr);
  case Expr::Kind::Builtin: return expr.builtin->blocks() ? emitBlockingBuiltin(expr) : emitBuiltin(expr);
  case Expr::Kind::Filter: return {expr.function ? module_.filter(*expr.function) : module_.constants.null()};
  case Expr::Kind::Text: emitText(expr); return {callRuntime("slrt_text_take"), true};
  case Expr::Kind::Print: emitText(expr); return {callRuntime("slrt_text_print")};
  case Expr::Kind::Assert: emitAssert(expr); return {};
  }
  llvm_unreachable("every kind of expression is handled");
}

llvm::Constant *FunctionEmitter::emitConstant(const Expr &expr) {
  llvm::Type *type = module_.typeOf(expr.type);
  if (expr.type->isCounted()) return module_.constants.string(expr.text);
  return type->isDoubleTy() ? llvm::ConstantFP::get(type, expr.real) : llvm::ConstantInt::getSigned(type, expr.integer);
}

llvm::Value *FunctionEmitter::emitChoice(llvm::Value *condition, const std::function<llvm::Value *()> &ifTrue,
                                         const std::function<llvm::Value *()> &ifFalse) {
  llvm::BasicBlock *first = newBlock("if_true"), *second = newBlock("if_false"), *merge = newBlock("merge");
  ir_.CreateCondBr(condition, first, second);
  ir_.SetInsertPoint(first);
  llvm::Value *firstValue = ifTrue();
  first = ir_.GetInsertBlock();
  ir_.CreateBr(merge);
  ir_.SetInsertPoint(second);
  llvm::Value *secondValue = ifFalse();
  second = ir_.GetInsertBlock();
  fallInto(merge);
  llvm::PHINode *chosen = ir_.CreatePHI(firstValue->getType(), 2);
  chosen->addIncoming(firstValue, first);
  chosen->addIncoming(secondValue, second);
  return chosen;
}

void FunctionEmitter::emitAssert(const Expr &expr) {
  failIf(ir_.CreateNot(emitWhole(*expr.operands[0])),
         [&] { callRuntime("slrt_fail_assertion", {emitWhole(*expr.operands[1]), where(expr.range)}); });
}

} // namespace slangsim::codegen
