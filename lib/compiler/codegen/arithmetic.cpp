// Arithmetic, comparisons and conversions, with their checks.
#include "compiler/codegen/function_emitter.h"

#include <llvm/IR/IRBuilder.h>

#include <cmath>

namespace slangsim::codegen {

using ast::BinaryOp;

void FunctionEmitter::failOverflow(char operation, llvm::Value *left, llvm::Value *right, SourceRange range) {
  llvm::Value *bits = ir_.getInt32(left->getType()->getIntegerBitWidth());
  callRuntime("slrt_fail_overflow", {ir_.CreateSExt(left, ir_.getInt64Ty()), ir_.getInt32(operation),
                                     ir_.CreateSExt(right, ir_.getInt64Ty()), bits, where(range)});
}

/// `operation` is '+', '*', or else a subtraction.
llvm::Value *FunctionEmitter::emitChecked(char operation, llvm::Value *left, llvm::Value *right, SourceRange range) {
  if (module_.options.wrapOverflow)
    return operation == '+'   ? ir_.CreateAdd(left, right)
           : operation == '*' ? ir_.CreateMul(left, right)
                              : ir_.CreateSub(left, right);
  const llvm::Intrinsic::ID intrinsic = operation == '+'   ? llvm::Intrinsic::sadd_with_overflow
                                        : operation == '*' ? llvm::Intrinsic::smul_with_overflow
                                                           : llvm::Intrinsic::ssub_with_overflow;
  llvm::Value *pair = ir_.CreateBinaryIntrinsic(intrinsic, left, right);
  failIf(ir_.CreateExtractValue(pair, 1), [&] { failOverflow(operation, left, right, range); });
  return ir_.CreateExtractValue(pair, 0);
}

llvm::Value *FunctionEmitter::emitDivision(bool remainder, llvm::Value *left, llvm::Value *right, SourceRange range) {
  auto *type = llvm::cast<llvm::IntegerType>(left->getType());
  failIf(ir_.CreateIsNull(right), [&] { callRuntime("slrt_fail_division", {where(range)}); });
  if (const auto *divisor = llvm::dyn_cast<llvm::ConstantInt>(right); !divisor || divisor->isMinusOne()) {
    // The processor traps on the lowest number over -1. Dividing it by 1 gives the right remainder and the wrapped
    // quotient.
    llvm::Value *traps =
        ir_.CreateAnd(ir_.CreateICmpEQ(left, ir_.getInt(llvm::APInt::getSignedMinValue(type->getBitWidth()))),
                      ir_.CreateICmpEQ(right, llvm::ConstantInt::getSigned(type, -1)));
    if (remainder || module_.options.wrapOverflow)
      right = ir_.CreateSelect(traps, llvm::ConstantInt::get(type, 1), right);
    else
      failIf(traps, [&] { failOverflow('/', left, right, range); });
  }
  return remainder ? ir_.CreateSRem(left, right) : ir_.CreateSDiv(left, right);
}

llvm::Value *FunctionEmitter::emitComparison(BinaryOp op, const hir::Type *type, llvm::Value *left,
                                             llvm::Value *right) {
  using enum llvm::CmpInst::Predicate;
  constexpr llvm::CmpInst::Predicate onIntegers[] = {ICMP_SLT, ICMP_SLE, ICMP_SGT, ICMP_SGE, ICMP_EQ, ICMP_NE};
  constexpr llvm::CmpInst::Predicate onFloats[] = {FCMP_OLT, FCMP_OLE, FCMP_OGT, FCMP_OGE, FCMP_OEQ, FCMP_UNE};
  const size_t which = static_cast<size_t>(op) - static_cast<size_t>(BinaryOp::Less);
  if (type->is(TypeKind::Float)) return ir_.CreateFCmp(onFloats[which], left, right);
  if (type->is(TypeKind::String))
    return ir_.CreateICmp(onIntegers[which], callRuntimeWithoutRun("slrt_string_compare", {left, right}),
                          ir_.getInt32(0));
  return ir_.CreateICmp(onIntegers[which], left, right);
}

/// For a Binary or an Update, whose last operand has the type to compute in.
FunctionEmitter::Result FunctionEmitter::emitBinary(const Expr &expr, llvm::Value *left, llvm::Value *right) {
  const hir::Type *type = expr.operands[1]->type;
  if (expr.op >= BinaryOp::Less) return {emitComparison(expr.op, type, left, right)};
  if (type->is(TypeKind::String)) return {callRuntime("slrt_string_concat", {left, right}), true};
  if (type->is(TypeKind::Float)) {
    if (expr.op == BinaryOp::Remainder) return {callRuntimeWithoutRun("slrt_float_remainder", {left, right})};
    using enum llvm::Instruction::BinaryOps;
    constexpr llvm::Instruction::BinaryOps operations[] = {FAdd, FSub, FMul, FDiv};
    return {ir_.CreateBinOp(operations[static_cast<size_t>(expr.op)], left, right)};
  }
  if (expr.op >= BinaryOp::Divide) return {emitDivision(expr.op == BinaryOp::Remainder, left, right, expr.opRange)};
  return {emitChecked(*ast::spelling(expr.op), left, right, expr.opRange)};
}

llvm::Value *FunctionEmitter::emitNegate(const Expr &expr) {
  llvm::Value *value = emit(*expr.operands[0]).value;
  if (expr.type->is(TypeKind::Float)) return ir_.CreateFNeg(value);
  return emitChecked('n', llvm::Constant::getNullValue(value->getType()), value, expr.range);
}

llvm::Value *FunctionEmitter::emitConvert(llvm::Value *value, const hir::Type *from, const hir::Type *to,
                                          SourceRange range) {
  if (from == to) return value;
  llvm::Type *target = module_.typeOf(to);
  const bool fromFloat = from->is(TypeKind::Float), fromSigned = sizeOf(from) > 1, toSigned = sizeOf(to) > 1;
  if (to->is(TypeKind::Bool))
    return fromFloat ? ir_.CreateFCmpUNE(value, llvm::ConstantFP::getZero(value->getType()))
                     : ir_.CreateIsNotNull(value);
  if (to->is(TypeKind::Float)) return fromSigned ? ir_.CreateSIToFP(value, target) : ir_.CreateUIToFP(value, target);

  const auto require = [&](llvm::Value *fits) {
    failIf(ir_.CreateNot(fits), [&] {
      callRuntime("slrt_fail_cast",
                  {box(value, from), kindOf(from), module_.constants.cString(describe(to)), where(range)});
    });
  };
  if (fromFloat) {
    // Both bounds are outside the range. Below the lowest long, the next float is the nearest.
    const double high = std::ldexp(1, static_cast<int>(sizeOf(to)) * 8 - toSigned),
                 low = toSigned ? std::min(-high - 1, std::nextafter(-high, -INFINITY)) : -1;
    require(ir_.CreateAnd(ir_.CreateFCmpOGT(value, llvm::ConstantFP::get(value->getType(), low)),
                          ir_.CreateFCmpOLT(value, llvm::ConstantFP::get(value->getType(), high))));
    return toSigned ? ir_.CreateFPToSI(value, target) : ir_.CreateFPToUI(value, target);
  }
  llvm::Value *converted = ir_.CreateIntCast(value, target, fromSigned);
  if (to->is(TypeKind::Enum)) {
    llvm::Value *wide = box(value, from), *isMember = ir_.getFalse();
    for (const hir::Enumerator &member : to->enumerators)
      isMember = ir_.CreateOr(ir_.CreateICmpEQ(wide, ir_.getInt64(member.value)), isMember);
    require(isMember);
  } else if (sizeOf(to) < sizeOf(from)) {
    require(ir_.CreateICmpEQ(ir_.CreateIntCast(converted, value->getType(), toSigned), value));
  }
  return converted;
}

} // namespace slangsim::codegen
