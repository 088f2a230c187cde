#include "compiler/sema/selects.h"

#include "compiler/sema/builtin_calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/loops.h"
#include "compiler/sema/operators.h"
#include "compiler/sema/statements.h"
#include "compiler/sema/types.h"
#include "compiler/sema/variables.h"
#include "compiler/sema/waits.h"

#include <span>
#include <utility>

namespace slangsim::sema {

using hir::Case;
using Source = ast::SelectCase;

namespace {

/// The runtime keeps a written case's number in a byte.
constexpr size_t mostCases = 255;

/// Of `case j = get(c)`; otherwise null.
const ast::Assign *assignmentIn(const Source &source) {
  const auto *assignment =
      source.kind == Source::Kind::Call ? std::get_if<ast::Assign>(&source.expression->node) : nullptr;
  return assignment && !assignment->op ? assignment : nullptr;
}

/// What is evaluated once, on entry: the call or the duration. The other kinds have none.
void checkOperation(Context &context, const Source &source, Case &checked) {
  if (source.kind == Source::Kind::Delay) checked.expression = checkDuration(context, *source.expression);
  if (source.kind != Source::Kind::Call) return;
  const ast::Assign *assignment = assignmentIn(source);
  const ast::Expr &written = assignment ? *assignment->value : *source.expression;
  Expr *call =
      assignment || source.result ? checkProvisional(context, written) : checkProvisionalOrVoid(context, written);
  const hir::Builtin *builtin = hir::builtinOf(*call);
  checked.setCall(call->type->isError() || (builtin && builtin->has(hir::WAITS))
                      ? call
                      : context.fail(Diag::BadSelectCase, written.range));
}

/// The call's result goes to a variable of the compiler's, and this takes it from there to the model's.
Stmt *passOnResult(Context &context, const Source &source, Case &checked) {
  const Expr &call = *checked.expression;
  checked.result = context.makeVariable({"", call.range}, call.type, hir::Variable::Storage::Local);
  Expr *received = context.use(checked.result, call.range);
  if (const ast::Assign *assignment = assignmentIn(source))
    return context.make(
        hir::Evaluate{assign(context, checkPlace(context, *assignment->target), received, source.range)}, source.range);
  const ast::Name &name = source.result->name;
  const Type *type = resolveType(context, source.result->type);
  return declareLocal(context, name, coerce(context, received, type, "the value of '" + name.text + "'"));
}

/// Gives the guards as statements, with what `innermost` gives inside them all.
Stmt *underGuards(Context &context, std::span<const ast::StmtPtr> guards, const std::function<Stmt *()> &innermost) {
  if (guards.empty()) return innermost();
  const ast::Stmt &guard = *guards[0];
  const BodyChecker rest = [&](Statements prologue) {
    prologue.push_back(underGuards(context, guards.subspan(1), innermost));
    return context.make(hir::Block{std::move(prologue)}, guard.range);
  };
  if (const auto *loop = std::get_if<ast::For>(&guard.node)) return checkLoop(context, *loop, guard.range, rest);
  if (const auto *loop = std::get_if<ast::ForEach>(&guard.node)) return checkLoop(context, *loop, guard.range, rest);
  return context.make(hir::If{checkCondition(context, *std::get<ast::If>(guard.node).condition), rest({})},
                      guard.range);
}

/// The parts of an operation that each instance must keep the value of, in the order of evaluation.
std::vector<Expr **> variablePartsOf(Case &checked) {
  std::vector<Expr **> parts;
  if (checked.kind == Case::Kind::Delay) parts = {&checked.expression};
  if (auto *call = checked.kind == Case::Kind::Call ? checked.expression->as<hir::BuiltinCall>() : nullptr) {
    for (const unsigned position : call->arguments.order) {
      auto *callback = call->arguments[position].as<hir::Callback>();
      parts.push_back(callback ? &callback->captures : &call->arguments.values[position]);
    }
  }
  std::erase_if(parts, [](Expr *const *part) { return (*part)->isConstant(); });
  return parts;
}

/// An instance's record has the loops' variables and the operation's arguments. The operation is left to read those
/// from locals, and the loops' variables are declared anew in the scope at hand.
void checkInstances(Context &context, const Source &source, Case &checked) {
  const SourceRange at = source.range;
  const size_t outerScopes = context.here.scopes.size();
  std::map<std::string, hir::Variable *> variables;
  std::vector<Expr **> parts;
  Stmt *records = nullptr;
  const auto variableOf = [](const Stmt *declaration) { return declaration->as<hir::Declare>()->variable; };
  Stmt *guards = underGuards(context, source.guards, [&] {
    for (const Scope &scope : std::span(context.here.scopes).subspan(outerScopes))
      for (const auto &[name, variable] : scope) variables[name] = variable;
    checkOperation(context, source, checked);
    parts = variablePartsOf(checked);
    std::vector<Expr *> values;
    values.reserve(variables.size() + parts.size());
    for (const auto &[name, variable] : variables) values.push_back(context.use(variable, at));
    for (Expr **part : parts) values.push_back(*part);
    Expr *record = makeRecord(context, values, at);
    records = declareLocal(context, {"", at},
                           context.make(hir::NewArray{}, context.typeOf(TypeKind::Array, record->type), at));
    return pushOnto(context, variableOf(records), record);
  });

  Stmt *index = declareLocal(context, {"", at}, context.integer(0, at));
  variableOf(index)->assigned = true;
  hir::Instances &instances =
      checked.instances.emplace(hir::Instances{{records, index, guards}, variableOf(records), variableOf(index)});
  const auto unpackNext = [&](const ast::Name &name) {
    const Type *type = instances.records->type->element;
    const auto number = static_cast<unsigned>(instances.unpack.size());
    Expr *record =
        context.make(hir::ElementRef{context.use(instances.records, at), context.use(instances.index, at)}, type, at);
    Expr *field = context.make(hir::FieldRef{record, number}, type->fields[number].type, at);
    return variableOf(instances.unpack.emplace_back(declareLocal(context, name, field)));
  };
  for (const auto &[name, variable] : variables) unpackNext({name, variable->range});
  for (Expr **part : parts) *part = context.use(unpackNext({"", at}), (*part)->range);
}

Case checkCase(Context &context, const Source &source) {
  static_assert(static_cast<int>(Source::Kind::Default) == static_cast<int>(Case::Kind::Default));
  const OpenScope scope(context);
  Case checked{static_cast<Case::Kind>(source.kind), source.range};
  if (source.guards.empty())
    checkOperation(context, source, checked);
  else
    checkInstances(context, source, checked);
  if (checked.kind == Case::Kind::Until) checked.expression = checkCondition(context, *source.expression);
  const OpenScope inner(context);
  Statements prologue;
  if (source.result || assignmentIn(source)) prologue.push_back(passOnResult(context, source, checked));
  checked.body = checkScoped(context, *source.body, std::move(prologue));
  return checked;
}

} // namespace

void check(Context &context, const ast::Select &node, SourceRange range, Statements &out) {
  if (node.cases.empty() || node.cases.size() > mostCases)
    context.report(Diag::BadCaseCount, range, {std::to_string(mostCases)});
  hir::Select select;
  bool hasDefault = false;
  for (const Source &source : node.cases) {
    if (source.kind == Source::Kind::Default && std::exchange(hasDefault, true))
      context.report(Diag::RepeatedDefault, source.range, {"select"});
    select.cases.push_back(checkCase(context, source));
  }
  out.push_back(context.make(std::move(select), range));
}

} // namespace slangsim::sema
