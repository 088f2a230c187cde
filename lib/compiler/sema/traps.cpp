#include "compiler/sema/traps.h"

#include <algorithm>

namespace slangsim::sema {

namespace {

void warn(Context &context, Diag id, SourceRange range, const std::vector<std::string> &words,
          const std::vector<Fix> &fixes = {}) {
  if (context.source.translated) return;
  context.report(id, range, words);
  for (const Fix &fix : fixes) context.diagnostics.suggest(fix.range, fix.replacement);
}

Fix around(const Context &context, const std::string &before, SourceRange range, const std::string &after) {
  return {range, before + std::string(context.sources.text(range)) + after};
}

/// Whether the outermost operation does anything. What its operands do would happen without it.
bool hasEffect(const Expr &expr) {
  return expr.visit(
      [](const hir::AnyOf<hir::Invalid, hir::Assign, hir::Update, hir::Spawn, hir::Print, hir::Assert> auto &) {
        return true;
      },
      [](const hir::Call &node) {
        return node.function->builtinFlags == hir::PURE || node.function->builtinFlags & hir::WRITES;
      },
      [](const hir::BuiltinCall &node) {
        return node.builtin->has(hir::WRITES | hir::PRINTS | hir::SHOWS | hir::EFFECT | hir::FAILS | hir::WAITS);
      },
      [](const hir::AnyOf<hir::And, hir::Or> auto &node) { return hasEffect(*node.right); },
      [](const hir::Conditional &node) { return hasEffect(*node.ifTrue) || hasEffect(*node.ifFalse); },
      // The compiler reads or converts a call's result by itself.
      [](const hir::SignalValue &node) { return hasEffect(*node.signal); },
      [&](const hir::Convert &node) { return node.operand->range == expr.range && hasEffect(*node.operand); },
      [](const auto &) { return false; });
}

/// The `<=` or `==` that stands where an assignment's `=` would, if there is one.
const hir::Binary *mistakenAssignment(const Expr &expr) {
  if (const auto *choice = expr.as<hir::Conditional>()) return mistakenAssignment(*choice->condition);
  if (const auto *both = expr.as<hir::And>()) return mistakenAssignment(*both->left);
  if (const auto *either = expr.as<hir::Or>()) return mistakenAssignment(*either->left);
  const auto *binary = expr.as<hir::Binary>();
  if (!binary) return nullptr;
  const auto *widened = binary->left->as<hir::Convert>();
  const Expr &left = widened ? *widened->operand : *binary->left;
  const bool likely = binary->op == ast::BinaryOp::Equal
                          ? left.isPlace()
                          : binary->op == ast::BinaryOp::LessEqual && left.is<hir::SignalValue>();
  return likely ? binary : nullptr;
}

} // namespace

void noteQuotient(Context &context, const Expr &value) {
  const hir::Binary &division = *value.as<hir::Binary>();
  const auto *left = hir::known<hir::IntegerConstant>(*division.left),
             *right = hir::known<hir::IntegerConstant>(*division.right);
  const bool exact =
      right && (right->value == 1 || right->value == -1 || (left && right->value && left->value % right->value == 0));
  if (!exact) context.quotients.emplace(&value, Quotient{division.left->range, division.right->range});
}

void passOnQuotient(Context &context, const Expr &operand, const Expr &value) {
  const auto found = context.quotients.find(&operand);
  if (found != context.quotients.end() && value.type->isInteger()) context.quotients.emplace(&value, found->second);
}

void warnIfQuotient(Context &context, const Expr &value, const char *what) {
  const auto found = context.quotients.find(&value);
  if (found == context.quotients.end() || context.source.translated) return;
  const auto [dividend, divisor] = found->second;
  warn(context, Diag::IntegerQuotient, dividend.through(divisor),
       {what, context.quote(dividend), context.quote(divisor)},
       {around(context, "float(", dividend, ")"), around(context, "int(", dividend.through(divisor), ")")});
}

void warnIfNoEffect(Context &context, const Expr &unused, SourceRange written, SourceRange delay) {
  if (context.source.translated || context.diagnostics.hasErrors() || hasEffect(unused)) return;
  const char first = context.sources.text(written).front();
  std::string hint = "its value is not used, so assign it to something, or remove it";
  std::vector<Fix> fixes;
  if (delay.valid() && (first == '+' || first == '-')) {
    hint = "the delay ends before it, so write '#(" + context.quote(delay.through(written)) + ")'";
    fixes = {around(context, "(", delay.through(written), ")")};
  } else if (const hir::Binary *comparison = mistakenAssignment(unused)) {
    hint = std::string("'") + ast::spelling(comparison->op) + "' compares, so write '" +
           context.quote(comparison->left->range) + " = ...' to assign";
    fixes = {{comparison->opRange, "="}};
  }
  warn(context, Diag::NoEffect, written, {hint}, fixes);
}

void warnIfHidingMember(Context &context, const Expr &operand, const Type *other) {
  const hir::Variable *variable = hir::variableOf(operand);
  if (variable && std::ranges::count(other->enumerators, variable->name, &hir::Enumerator::name))
    warn(context, Diag::VariableHidesMember, operand.range, {variable->name, other->name},
         {{operand.range, other->name + "." + variable->name}});
}

/// Bits are written in another base, or have names.
void warnIfMeantAsPower(Context &context, const ast::Binary &node, SourceRange range) {
  if (context.source.translated) return;
  const std::string base = context.quote(node.left->range), exponent = context.quote(node.right->range);
  if ((base == "2" || base == "10") && !exponent.starts_with("0x") && !exponent.starts_with("0b"))
    warn(context, Diag::XorAsPower, range, {base, exponent},
         {{node.left->range.through(node.right->range),
           around(context, "pow(" + base + ", ", node.right->range, ")").replacement}});
}

void warnIfSharedStream(Context &context, const ast::Variable &field, const Type *type, SourceRange object) {
  if (type->is(TypeKind::Stream)) warn(context, Diag::SharedStreamField, object, {field.name.text});
}

} // namespace slangsim::sema
