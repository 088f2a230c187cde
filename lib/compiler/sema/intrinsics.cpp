// The built-ins that no one signature describes.
#include "compiler/sema/checker.h"

#include <algorithm>

namespace slangsim::sema {

using Kind = Expr::Kind;
using Style = hir::TextPiece::Style;

const std::map<std::string, Checker::Intrinsic> &Checker::intrinsics() {
  static const std::map<std::string, Intrinsic> table = {
      {"array", &Checker::callArray}, {"assert", &Checker::callAssert}, {"format", &Checker::callFormat},
      {"len", &Checker::callLen},     {"max", &Checker::callMinOrMax},  {"min", &Checker::callMinOrMax},
      {"print", &Checker::callPrint}, {"printf", &Checker::callPrintf}, {"wait", &Checker::callWait},
  };
  return table;
}

bool Checker::refuseNames(const CallSite &call) {
  const auto named =
      std::ranges::find_if(call.arguments, [](const Argument &argument) { return argument.name.has_value(); });
  if (named == call.arguments.end()) return false;
  report(Diag::UnexpectedArgumentName, named->name->range, {call.callee.text, named->name->text});
  return true;
}

Expr *Checker::exactText(Expr *value) {
  Expr *text = make(Kind::Text, typeOf(TypeKind::String), value->range, {value});
  text->pieces = {{.style = Style::Exact}};
  return text;
}

Expr *Checker::callPrint(CallSite &call) {
  refuseNames(call);
  Expr *print = make(Kind::Print, typeOf(TypeKind::Void), call.range);
  for (Argument &argument : call.arguments) {
    print->pieces.push_back({print->operands.empty() ? "" : " ", Style::Printed});
    print->operands.push_back(valueOf(argument));
  }
  print->pieces.push_back({"\n"});
  return print;
}

Expr *Checker::callPrintf(CallSite &call) { return checkFormatted(call, Kind::Print, typeOf(TypeKind::Void)); }

Expr *Checker::callFormat(CallSite &call) { return checkFormatted(call, Kind::Text, typeOf(TypeKind::String)); }

Expr *Checker::callAssert(CallSite &call) {
  const ArgumentMatch match = matchArguments(call, {{"condition", true}, {"message", false}}, "parameter");
  if (!checkArguments(call) || !accept(match)) return errorAt(call.range);
  Expr *operands[] = {nullptr, stringAt(call.range, "")};
  for (size_t i = 0; i < call.arguments.size(); i++) operands[match.positions[i]] = call.arguments[i].value;
  if (call.arguments.size() == 1) operands[1]->text = quote(operands[0]->range);
  return make(Kind::Assert, typeOf(TypeKind::Void), call.range,
              {coerce(operands[0], typeOf(TypeKind::Bool), "the condition"),
               coerce(operands[1], typeOf(TypeKind::String), "the message")});
}

Expr *Checker::callArray(CallSite &call) {
  const ArgumentMatch match = matchArguments(call, {{"n", true}, {"value", true}}, "parameter");
  if (!checkArguments(call) || !accept(match)) return errorAt(call.range);
  Expr *length = call.arguments[match.positions[0]].value, *value = call.arguments[match.positions[1]].value;
  return make(Kind::FilledArray, typeOf(TypeKind::Array, value->type), call.range,
              {coerce(length, typeOf(TypeKind::Long), "the length"), value});
}

Expr *Checker::callLen(CallSite &call) {
  if (call.arguments.size() != 1 || !valueOf(call.arguments[0])->type->is(TypeKind::Array)) return nullptr;
  return make(Kind::Length, typeOf(TypeKind::Int), call.range, {call.arguments[0].value});
}

/// `min(a, b, c)` is `min(min(a, b), c)`.
Expr *Checker::callMinOrMax(CallSite &call) {
  while (call.arguments.size() > 2) {
    CallSite pair{call.callee, {call.arguments[0], call.arguments[1]}, call.range};
    call.arguments.erase(call.arguments.begin());
    call.arguments[0] = {.value = callByName(pair)};
  }
  return nullptr;
}

/// `wait(rising(s))` is the one operation `rising`, which is refused anywhere else.
Expr *Checker::callWait(CallSite &call) {
  const ast::Expr *source = call.arguments.size() == 1 && !call.arguments[0].value ? call.arguments[0].source : nullptr;
  const auto *inner = source ? std::get_if<ast::Call>(&source->node) : nullptr;
  if (!inner) return nullptr;
  Expr *awaited = check(*inner, source->range);
  if (awaited->kind != Kind::Builtin || awaited->builtin->result.form != hir::TypePattern::Form::Edge) {
    call.arguments[0].value = readSignal(awaited);
    return nullptr;
  }
  if (awaited->operands[0]->type->element->is(TypeKind::String) && awaited->builtin->name != "changed")
    return fail(Diag::EdgeOfString, source->range);
  awaited->implicit = true;
  awaited->range = call.range;
  return awaited;
}

} // namespace slangsim::sema
