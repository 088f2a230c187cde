#include "compiler/sema/expansions.h"

#include "compiler/sema/builtin_calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/function_arguments.h"
#include "compiler/sema/loops.h"
#include "compiler/sema/operators.h"
#include "compiler/sema/variables.h"

namespace slangsim::sema {

namespace {

/// `{ K[] keys; for (T item : array) push(keys, key(item, captures...)); return builtin(array, keys); }`
Stmt *bodyByKey(Context &context, const hir::Function &function, hir::Function &key, const hir::Builtin &builtin) {
  const SourceRange at = function.range;
  const OpenScope scope(context);
  Stmt *declaration =
      declareLocal(context, {"", at}, context.make(hir::NewArray{}, context.typeOf(TypeKind::Array, key.result), at));
  hir::Variable *array = function.parameters[0], *keys = declaration->as<hir::Declare>()->variable;
  Stmt *loop = loopOver(context, context.use(array, at), at, [&](Expr *item) {
    hir::Arguments arguments{{item}, {0}};
    for (unsigned i = 1; i < function.parameters.size(); i++) arguments.add(i, context.use(function.parameters[i], at));
    return pushOnto(context, keys, context.make(hir::Call{&key, arguments}, key.result, at));
  });
  Expr *call = context.make(hir::BuiltinCall{&builtin, {{context.use(array, at), context.use(keys, at)}, {0, 1}}},
                            function.result, at);
  Stmt *last =
      function.result->is(TypeKind::Void) ? context.make(hir::Evaluate{call}, at) : context.make(hir::Return{call}, at);
  return context.make(hir::Block{{declaration, loop, last}}, at);
}

} // namespace

hir::Function &beginExpansion(Context &context, const CallSite &call, const hir::Arguments &arguments,
                              const Type *result, unsigned flags) {
  hir::Function &function = context.program.allFunctions.emplace_back(
      hir::Function{call.callee.text, hir::Function::Role::Function, call.range, result});
  function.builtinFlags = flags;
  for (const Expr *argument : arguments.values)
    function.parameters.push_back(
        context.makeVariable({"", call.range}, argument->type, hir::Variable::Storage::Parameter));
  return function;
}

Expr *callByKey(Context &context, CallSite &call) {
  const ArgumentMatch match = matchArguments(call, {{"array", true}, {"key", true}});
  if (match.problem) return nullptr;
  Argument &given = call.arguments[*match.argumentFor(0)];
  if (valueOf(context, given)->type->isError()) return context.invalid(call.range);
  if (!given.value->type->is(TypeKind::Array)) return nullptr;
  Expr *array = settle(context, given.value);
  const hir::Builtin &builtin = hir::internalBuiltin(call.callee.text);
  const auto [key, captures] =
      checkItemFunction(context, call.arguments[*match.argumentFor(1)], "key", array->type->element, nullptr);
  if (!key || (builtin.has(hir::WRITES) && !checkChangeable(context, *array))) return context.invalid(call.range);
  if (!key->result->isNumber() && !key->result->is(TypeKind::String))
    return context.fail(Diag::BadKey, key->range, {describe(key->result)});

  hir::Arguments arguments;
  for (const unsigned position : match.positions) {
    if (position == 0) arguments.add(0, array);
    for (unsigned i = 0; position == 1 && i < captures.size(); i++)
      arguments.add(i + 1, context.use(captures[i], key->range));
  }
  const Type *result = builtin.has(hir::WRITES) ? context.typeOf(TypeKind::Void) : array->type->element;
  hir::Function &function = beginExpansion(context, call, arguments, result, builtin.flags);
  function.body = bodyByKey(context, function, *key, builtin);
  return context.make(hir::Call{&function, arguments}, result, call.range);
}

Expr *callCopyObject(Context &context, CallSite &call) {
  if (matchArguments(call, {{"value", true}}).problem ||
      !valueOf(context, call.arguments[0])->type->is(TypeKind::Object))
    return nullptr;
  const SourceRange at = call.range;
  const hir::Arguments arguments{{settle(context, call.arguments[0].value)}, {0}};
  const Type *type = arguments[0].type;
  hir::Function &function = beginExpansion(context, call, arguments, type, hir::FRESH);
  const auto original = [&] { return context.use(function.parameters[0], at); };
  hir::NewObject copy;
  for (unsigned i = 0; i < type->fields.size(); i++)
    copy.fields.add(i, context.make(hir::FieldRef{original(), i}, type->fields[i].type, at));
  // A copy of null is null.
  Expr *isNull = context.make(hir::Binary{ast::BinaryOp::Equal, original(), context.make(hir::Unset{}, type, at)},
                              context.typeOf(TypeKind::Bool), at);
  function.body = context.make(
      hir::Return{context.make(hir::Conditional{isNull, original(), context.make(copy, type, at)}, type, at)}, at);
  return context.make(hir::Call{&function, arguments}, type, at);
}

} // namespace slangsim::sema
