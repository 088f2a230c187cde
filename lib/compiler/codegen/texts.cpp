#include "compiler/codegen/texts.h"

#include "compiler/codegen/accesses.h"
#include "compiler/codegen/ownership.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

namespace {

void appendValue(FunctionContext &fn, llvm::Value *value, const hir::Type *type, bool exact) {
  if (type->is(TypeKind::String))
    fn.callRuntime("slrt_text_string", {value});
  else
    fn.callRuntime("slrt_text_value",
                   {fn.box(value, type), fn.module.constants.typeDescription(type), fn.ir.getInt1(exact)});
}

void appendFormatted(FunctionContext &fn, llvm::Value *value, const hir::Type *type, const std::string &conversion) {
  const bool isUnsigned = std::string_view("uxXo").find(conversion.back()) != std::string_view::npos;
  llvm::Value *boxed = isUnsigned ? fn.ir.CreateZExt(value, fn.ir.getInt64Ty()) : fn.box(value, type);
  fn.callRuntime("slrt_text_formatted", {fn.module.constants.cString(conversion), boxed,
                                         type->isInteger() ? fn.constant(Abi::SLRT_LONG) : fn.kindOf(type)});
}

/// Leaves the text in the run. All values come first, since they may print or wait, or change one another.
void emitPieces(FunctionContext &fn, const std::vector<hir::TextPiece> &pieces) {
  using Style = hir::TextPiece::Style;
  std::vector<Expr *> operands;
  for (const hir::TextPiece &piece : pieces)
    if (piece.value) operands.push_back(piece.value);
  Values values = emitOperands(fn, operands);
  const hir::Type *string = fn.program.types->get(TypeKind::String);
  auto value = values.begin();
  for (const hir::TextPiece &piece : pieces) {
    if (!piece.value) continue;
    notePrinted(fn, *piece.value, *value);
    if (piece.conversion.ends_with('s') && piece.value->type != string) {
      appendValue(fn, *value, piece.value->type, true);
      *value = fn.callRuntime("slrt_text_take");
      fn.cleanups.push_back({Cleanup::Kind::Value, *value});
    }
    ++value;
  }
  value = values.begin();
  for (const auto &[literal, operand, style, conversion] : pieces) {
    if (!literal.empty())
      fn.callRuntime("slrt_text_append", {fn.module.constants.cString(literal), fn.size(literal.size())});
    if (!operand) continue;
    if (style == Style::Formatted)
      appendFormatted(fn, *value++, conversion.ends_with('s') ? string : operand->type, conversion);
    else
      appendValue(fn, *value++, operand->type, style == Style::Exact);
  }
}

} // namespace

Result emit(FunctionContext &fn, const hir::Text &node, const Expr &) {
  emitPieces(fn, node.pieces);
  return {fn.callRuntime("slrt_text_take"), true};
}

Result emit(FunctionContext &fn, const hir::Print &node, const Expr &) {
  emitPieces(fn, node.pieces);
  return {fn.callRuntime("slrt_text_print")};
}

} // namespace slangsim::codegen
