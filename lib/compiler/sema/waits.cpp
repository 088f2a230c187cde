// Delays, selects and handlers.
#include "compiler/sema/checker.h"

#include <utility>

namespace slangsim::sema {

/// The runtime keeps a case's number in a byte.
constexpr size_t mostCases = 255;

Expr *Checker::checkDuration(const ast::Expr &source) {
  Expr *duration = checkValue(source);
  return coerce(duration, typeOf(duration->type->isInteger() ? TypeKind::Long : TypeKind::Float), "the delay");
}

void Checker::check(const ast::Delay &node, SourceRange range, Statements &out) {
  out.push_back(make(Stmt::Kind::Delay,
                     node.duration->range.begin > range.begin ? range.through(node.duration->range) : range,
                     checkDuration(*node.duration)));
  if (node.governed) checkStmt(*node.governed, out);
}

void Checker::check(const ast::WaitUntil &node, SourceRange range, Statements &out) {
  Stmt *wait = out.emplace_back(make(Stmt::Kind::Select, range));
  wait->cases = {{hir::Case::Kind::Until, range, checkCondition(*node.condition)}};
}

void Checker::check(const ast::Acquire &node, SourceRange range, Statements &out) {
  Expr *request = checkExpr(*node.request);
  if (request->kind != Expr::Kind::Builtin && !request->type->isError())
    report(Diag::BlockAfterOtherCall, request->range);
  Stmt *wait = out.emplace_back(make(Stmt::Kind::Select, range));
  wait->cases = {{hir::Case::Kind::Call, request->range, request, nullptr, checkScoped(*node.body)}};
}

void Checker::check(const ast::Try &node, SourceRange range, Statements &out) {
  Stmt *attempt = out.emplace_back(make(Stmt::Kind::Try, range, nullptr, {checkScoped(*node.body)}));
  context_.scopes.emplace_back();
  if (node.cause) {
    const Type *type = resolveType(node.cause->type), *text = typeOf(TypeKind::String);
    if (!widens(type, text))
      report(Diag::TypeMismatch, node.cause->type.range, {"the cause", "string", describe(type), ""});
    attempt->variable = makeVariable(node.cause->name, text, hir::Variable::Storage::Local);
    addToScope(context_.scopes.back(), attempt->variable);
  }
  attempt->children.push_back(checkScoped(*node.handler));
  context_.scopes.pop_back();
}

/// The call's result goes to a variable of the compiler's, and `prologue` takes it from there to the model's.
void Checker::checkCallCase(const ast::SelectCase &source, hir::Case &checked, Statements &prologue) {
  const auto *assignment = std::get_if<ast::Assign>(&source.expression->node);
  if (assignment && assignment->op) assignment = nullptr;
  const ast::Expr &callSource = assignment ? *assignment->value : *source.expression;
  const bool hasResult = assignment || source.result;
  Expr *call = hasResult ? checkValue(callSource) : checkExpr(callSource);
  if (call->kind == Expr::Kind::SignalValue) call = call->operands[0];
  if (!call->type->isError() && (call->kind != Expr::Kind::Builtin || !call->builtin->blocks()))
    call = fail(Diag::BadSelectCase, callSource.range);
  checked.expression = call;
  if (!hasResult) return;
  checked.result = makeVariable({"", call->range}, call->type, hir::Variable::Storage::Local);
  Expr *received = readSignal(use(checked.result, call->range));
  if (assignment) {
    prologue.push_back(
        make(Stmt::Kind::Evaluate, source.range, assign(checkPlace(*assignment->target), received, source.range)));
  } else {
    const ast::Name &name = source.result->name;
    prologue.push_back(
        declareLocal(name, coerce(received, resolveType(source.result->type), "the value of '" + name.text + "'")));
  }
}

hir::Case Checker::checkCase(const ast::SelectCase &source) {
  hir::Case checked{hir::Case::Kind::Default, source.range};
  Statements prologue;
  context_.scopes.emplace_back();
  switch (source.kind) {
  case ast::SelectCase::Kind::Call:
    checked.kind = hir::Case::Kind::Call;
    checkCallCase(source, checked, prologue);
    break;
  case ast::SelectCase::Kind::Delay:
    checked = {hir::Case::Kind::Delay, source.range, checkDuration(*source.expression)};
    break;
  case ast::SelectCase::Kind::Until:
    checked = {hir::Case::Kind::Until, source.range, checkCondition(*source.expression)};
    break;
  case ast::SelectCase::Kind::Default: break;
  }
  checked.body = checkScoped(*source.body, std::move(prologue));
  context_.scopes.pop_back();
  return checked;
}

void Checker::check(const ast::Select &node, SourceRange range, Statements &out) {
  if (node.cases.empty() || node.cases.size() > mostCases)
    report(Diag::BadCaseCount, range, {std::to_string(mostCases)});
  Stmt *select = out.emplace_back(make(Stmt::Kind::Select, range));
  bool hasDefault = false;
  for (const ast::SelectCase &source : node.cases) {
    if (source.kind == ast::SelectCase::Kind::Default && std::exchange(hasDefault, true))
      report(Diag::RepeatedDefault, source.range);
    select->cases.push_back(checkCase(source));
  }
}

} // namespace slangsim::sema
