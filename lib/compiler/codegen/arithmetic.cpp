#include "compiler/codegen/arithmetic.h"

#include "compiler/codegen/ownership.h"
#include "frontend/ast/operators.h"

#include <cmath>
#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

using ast::BinaryOp;

namespace {

void failOverflow(FunctionContext &fn, char operation, llvm::Value *left, llvm::Value *right, SourceRange range) {
  llvm::Value *bits = fn.ir.getInt32(left->getType()->getIntegerBitWidth());
  fn.callRuntime("slrt_fail_overflow", {fn.ir.CreateSExt(left, fn.ir.getInt64Ty()), fn.ir.getInt32(operation),
                                        fn.ir.CreateSExt(right, fn.ir.getInt64Ty()), bits, fn.where(range)});
}

/// `operation` is '+', '*', or else a subtraction.
llvm::Value *emitChecked(FunctionContext &fn, char operation, llvm::Value *left, llvm::Value *right,
                         SourceRange range) {
  if (fn.module.options.wrapOverflow)
    return operation == '+'   ? fn.ir.CreateAdd(left, right)
           : operation == '*' ? fn.ir.CreateMul(left, right)
                              : fn.ir.CreateSub(left, right);
  const llvm::Intrinsic::ID intrinsic = operation == '+'   ? llvm::Intrinsic::sadd_with_overflow
                                        : operation == '*' ? llvm::Intrinsic::smul_with_overflow
                                                           : llvm::Intrinsic::ssub_with_overflow;
  llvm::Value *pair = fn.ir.CreateBinaryIntrinsic(intrinsic, left, right);
  fn.failIf(fn.ir.CreateExtractValue(pair, 1), [&] { failOverflow(fn, operation, left, right, range); });
  return fn.ir.CreateExtractValue(pair, 0);
}

llvm::Value *emitDivision(FunctionContext &fn, bool remainder, llvm::Value *left, llvm::Value *right,
                          SourceRange range) {
  auto *type = llvm::cast<llvm::IntegerType>(left->getType());
  fn.failIf(fn.ir.CreateIsNull(right), [&] { fn.callRuntime("slrt_fail_division", {fn.where(range)}); });
  if (const auto *divisor = llvm::dyn_cast<llvm::ConstantInt>(right); !divisor || divisor->isMinusOne()) {
    // The processor traps on the lowest number over -1. Dividing it by 1 gives the right remainder and the wrapped
    // quotient.
    llvm::Value *traps =
        fn.ir.CreateAnd(fn.ir.CreateICmpEQ(left, fn.ir.getInt(llvm::APInt::getSignedMinValue(type->getBitWidth()))),
                        fn.ir.CreateICmpEQ(right, llvm::ConstantInt::getSigned(type, -1)));
    if (remainder || fn.module.options.wrapOverflow)
      right = fn.ir.CreateSelect(traps, llvm::ConstantInt::get(type, 1), right);
    else
      fn.failIf(traps, [&] { failOverflow(fn, '/', left, right, range); });
  }
  return remainder ? fn.ir.CreateSRem(left, right) : fn.ir.CreateSDiv(left, right);
}

llvm::Value *emitComparison(FunctionContext &fn, BinaryOp op, const hir::Type *type, llvm::Value *left,
                            llvm::Value *right) {
  using enum llvm::CmpInst::Predicate;
  constexpr llvm::CmpInst::Predicate onIntegers[] = {ICMP_SLT, ICMP_SLE, ICMP_SGT, ICMP_SGE, ICMP_EQ, ICMP_NE};
  constexpr llvm::CmpInst::Predicate onFloats[] = {FCMP_OLT, FCMP_OLE, FCMP_OGT, FCMP_OGE, FCMP_OEQ, FCMP_UNE};
  const size_t which = static_cast<size_t>(op) - static_cast<size_t>(BinaryOp::Less);
  if (type->is(TypeKind::Float)) return fn.ir.CreateFCmp(onFloats[which], left, right);
  if (type->is(TypeKind::String))
    return fn.ir.CreateICmp(onIntegers[which], fn.callRuntimeWithoutRun("slrt_string_compare", {left, right}),
                            fn.ir.getInt32(0));
  return fn.ir.CreateICmp(onIntegers[which], left, right);
}

llvm::Value *emitBits(FunctionContext &fn, BinaryOp op, llvm::Value *left, llvm::Value *right, SourceRange range) {
  llvm::IRBuilderBase &ir = fn.ir;
  if (ast::isShift(op)) {
    const unsigned width = left->getType()->getIntegerBitWidth();
    fn.failIf(ir.CreateICmpUGE(right, ir.getIntN(width, width)), [&] {
      fn.callRuntime("slrt_fail_shift", {ir.CreateSExt(right, ir.getInt64Ty()), ir.getInt32(width), fn.where(range)});
    });
  }
  using enum llvm::Instruction::BinaryOps;
  constexpr llvm::Instruction::BinaryOps operations[] = {And, Or, Xor, Shl, AShr, LShr};
  return ir.CreateBinOp(operations[static_cast<size_t>(op) - static_cast<size_t>(BinaryOp::TightAnd)], left, right);
}

} // namespace

Result emitOperation(FunctionContext &fn, BinaryOp op, const hir::Type *type, llvm::Value *left, llvm::Value *right,
                     SourceRange opRange) {
  if (ast::isComparison(op)) return {emitComparison(fn, op, type, left, right)};
  if (ast::isOnBits(op)) return {emitBits(fn, op, left, right, opRange)};
  if (type->is(TypeKind::String)) return {fn.callRuntime("slrt_string_concat", {left, right}), true};
  if (type->is(TypeKind::Float)) {
    if (op == BinaryOp::Remainder) return {fn.callRuntimeWithoutRun("slrt_float_remainder", {left, right})};
    using enum llvm::Instruction::BinaryOps;
    constexpr llvm::Instruction::BinaryOps operations[] = {FAdd, FSub, FMul, FDiv};
    return {fn.ir.CreateBinOp(operations[static_cast<size_t>(op)], left, right)};
  }
  if (op >= BinaryOp::Divide) return {emitDivision(fn, op == BinaryOp::Remainder, left, right, opRange)};
  return {emitChecked(fn, *ast::spelling(op), left, right, opRange)};
}

llvm::Value *emitConvert(FunctionContext &fn, llvm::Value *value, const hir::Type *from, const hir::Type *to,
                         SourceRange range) {
  if (from == to) return value;
  if (from->is(TypeKind::String))
    return fn.callRuntime("slrt_string_to_enum", {value, fn.module.constants.typeDescription(to), fn.where(range)});
  llvm::Type *target = fn.module.typeOf(to);
  const bool fromFloat = from->is(TypeKind::Float), fromSigned = fn.module.abi.sizeOf(from) > 1,
             toSigned = fn.module.abi.sizeOf(to) > 1;
  if (to->is(TypeKind::Bool))
    return fromFloat ? fn.ir.CreateFCmpUNE(value, llvm::ConstantFP::getZero(value->getType()))
                     : fn.ir.CreateIsNotNull(value);
  if (to->is(TypeKind::Float))
    return fromSigned ? fn.ir.CreateSIToFP(value, target) : fn.ir.CreateUIToFP(value, target);

  const auto require = [&](llvm::Value *fits) {
    fn.failIf(fn.ir.CreateNot(fits), [&] {
      fn.callRuntime("slrt_fail_cast", {fn.box(value, from), fn.kindOf(from), fn.module.constants.cString(describe(to)),
                                        fn.where(range)});
    });
  };
  if (fromFloat) {
    // Both bounds are outside the range. Below the lowest long, the next float is the nearest.
    const double high = std::ldexp(1, static_cast<int>(fn.module.abi.sizeOf(to)) * 8 - toSigned),
                 low = toSigned ? std::min(-high - 1, std::nextafter(-high, -INFINITY)) : -1;
    require(fn.ir.CreateAnd(fn.ir.CreateFCmpOGT(value, llvm::ConstantFP::get(value->getType(), low)),
                            fn.ir.CreateFCmpOLT(value, llvm::ConstantFP::get(value->getType(), high))));
    return toSigned ? fn.ir.CreateFPToSI(value, target) : fn.ir.CreateFPToUI(value, target);
  }
  llvm::Value *converted = fn.ir.CreateIntCast(value, target, fromSigned);
  if (to->is(TypeKind::Enum)) {
    llvm::Value *wide = fn.box(value, from), *isMember = fn.ir.getFalse();
    for (const hir::Enumerator &member : to->enumerators)
      isMember = fn.ir.CreateOr(fn.ir.CreateICmpEQ(wide, fn.ir.getInt64(member.value)), isMember);
    require(isMember);
  } else if (fn.module.abi.sizeOf(to) < fn.module.abi.sizeOf(from)) {
    require(fn.ir.CreateICmpEQ(fn.ir.CreateIntCast(converted, value->getType(), toSigned), value));
  }
  return converted;
}

Result emit(FunctionContext &fn, const hir::Binary &node, const Expr &) {
  const Values values = emitOperands(fn, {node.left, node.right});
  return emitOperation(fn, node.op, node.right->type, values[0], values[1], node.opRange);
}

Result emit(FunctionContext &fn, const hir::Negate &node, const Expr &expr) {
  llvm::Value *value = emitBorrowed(fn, *node.operand);
  if (expr.type->is(TypeKind::Float)) return {fn.ir.CreateFNeg(value)};
  return {emitChecked(fn, 'n', llvm::Constant::getNullValue(value->getType()), value, expr.range)};
}

Result emit(FunctionContext &fn, const hir::Convert &node, const Expr &expr) {
  return {emitConvert(fn, emitBorrowed(fn, *node.operand), node.operand->type, expr.type, expr.range)};
}

} // namespace slangsim::codegen
