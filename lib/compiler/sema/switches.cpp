#include "compiler/sema/switches.h"

#include "compiler/sema/expressions.h"
#include "compiler/sema/statements.h"
#include "compiler/sema/variables.h"

#include <span>
#include <utility>

namespace slangsim::sema {

namespace {

using Labels = std::map<std::variant<int64_t, std::string>, SourceRange>;

Expr *checkLabel(Context &context, const ast::Expr &source, const Type *type, Labels &seen) {
  Expr *label = checkAs(context, source, type, "the case");
  if (label->type->isError()) return label;
  const auto *whole = hir::known<hir::IntegerConstant>(*label);
  const auto *text = hir::known<hir::StringConstant>(*label);
  if (!whole && !text) return context.fail(Diag::CaseNotConstant, source.range);
  const auto [earlier, isNew] = seen.emplace(whole ? Labels::key_type(whole->value) : text->value, source.range);
  if (isNew) return label;
  context.diagnostics.report(Diag::RepeatedCase, source.range, {context.quote(source.range)});
  context.diagnostics.report(Diag::EarlierCase, earlier->second);
  return label;
}

/// Halving keeps the tree shallow, however many labels there are.
Expr *matchesAny(Context &context, hir::Variable *subject, std::span<Expr *const> labels) {
  const SourceRange at = labels[0]->range;
  const Type *boolean = context.typeOf(TypeKind::Bool);
  if (labels.size() == 1)
    return context.make(hir::Binary{ast::BinaryOp::Equal, context.use(subject, at), labels[0]}, boolean, at);
  const size_t half = labels.size() / 2;
  return context.make(
      hir::Or{matchesAny(context, subject, labels.first(half)), matchesAny(context, subject, labels.subspan(half))},
      boolean, at);
}

void reportMissingMembers(Context &context, const Expr &subject, const Labels &seen) {
  std::string missing;
  for (const hir::Enumerator &member : subject.type->enumerators)
    if (!seen.contains(int64_t{member.value})) missing += (missing.empty() ? "'" : ", '") + member.name + "'";
  if (!missing.empty()) context.report(Diag::MissingCase, subject.range, {missing});
}

} // namespace

void check(Context &context, const ast::Switch &node, SourceRange range, Statements &out) {
  // Each case is one level further in for the stages that follow.
  constexpr size_t mostCases = 10000;
  if (node.cases.size() > mostCases)
    return context.report(Diag::TooManySwitchCases, range, {std::to_string(mostCases)});
  Expr *subject = checkValue(context, *node.subject);
  if (!subject->type->isInteger() && !subject->type->is(TypeKind::String) && !subject->type->isError())
    subject = context.fail(Diag::BadSwitchSubject, subject->range, {describe(subject->type)});
  Stmt *declaration = declareLocal(context, {"", subject->range}, subject), *rest = nullptr;
  Labels seen;
  bool sound = true;
  std::vector<hir::If> branches;
  for (const ast::SwitchCase &each : node.cases) {
    std::vector<Expr *> labels;
    for (const ast::ExprPtr &label : each.labels)
      sound &= !labels.emplace_back(checkLabel(context, *label, subject->type, seen))->type->isError();
    Stmt *body = checkScoped(context, *each.body);
    if (!labels.empty())
      branches.push_back({matchesAny(context, declaration->as<hir::Declare>()->variable, labels), body});
    else if (std::exchange(rest, body))
      context.report(Diag::RepeatedDefault, each.range, {"switch"});
  }
  if (!rest && subject->type->is(TypeKind::Enum)) {
    if (sound) reportMissingMembers(context, *subject, seen);
    // No other value is left for the last case, so a function may end in a switch whose cases all return.
    if (!branches.empty()) rest = branches.back().then, branches.pop_back();
  }
  for (size_t i = branches.size(); i-- > 0;)
    rest = context.make(hir::If{branches[i].condition, branches[i].then, rest}, branches[i].condition->range);
  out.push_back(context.make(hir::Block{rest ? Statements{declaration, rest} : Statements{declaration}}, range));
}

} // namespace slangsim::sema
