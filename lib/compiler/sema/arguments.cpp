#include "compiler/sema/arguments.h"

#include "compiler/sema/expressions.h"
#include "support/plural.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::sema {

std::optional<size_t> ArgumentMatch::argumentFor(size_t parameter) const {
  const auto found = std::ranges::find(positions, parameter);
  return found == positions.end() ? std::nullopt : std::optional<size_t>(found - positions.begin());
}

std::vector<unsigned> ArgumentMatch::order(size_t count) const {
  std::vector<unsigned> all = positions;
  for (unsigned i = 0; i < count; i++)
    if (!argumentFor(i)) all.push_back(i);
  return all;
}

CallSite callSiteOf(const ast::Call &call, SourceRange range, CallSite::Use use) {
  CallSite site{call.callee, {}, range, &call, use};
  for (const ast::Argument &argument : call.arguments) site.arguments.push_back({argument.name, argument.value.get()});
  return site;
}

ArgumentMatch matchArguments(const CallSite &call, const std::vector<ParameterName> &parameters, const char *noun) {
  const std::string &callee = call.callee.text;
  ArgumentMatch match;
  bool sawName = false;
  for (const Argument &argument : call.arguments) {
    size_t position = match.positions.size();
    if (argument.name) {
      sawName = true;
      const auto &[name, range] = *argument.name;
      position = std::ranges::find(parameters, name, &ParameterName::name) - parameters.begin();
      if (position == parameters.size()) {
        std::vector<std::string> names(parameters.size());
        std::ranges::transform(parameters, names.begin(), &ParameterName::name);
        return {
            {}, Diag::UnknownArgument, range, {callee, noun, name, didYouMean(name, names)}, closestWord(name, names)};
      }
      if (match.argumentFor(position)) return {{}, Diag::RepeatedArgument, range, {name}};
    } else if (sawName) {
      return {{}, Diag::PositionalAfterNamed, argument.range()};
    } else if (position == parameters.size()) {
      return {{},
              Diag::TooManyArguments,
              argument.range(),
              {callee, counted(position, "argument"), std::to_string(call.arguments.size())}};
    }
    match.positions.push_back(static_cast<unsigned>(position));
  }
  for (size_t i = 0; i < parameters.size(); i++)
    if (parameters[i].required && !match.argumentFor(i))
      return {{}, Diag::MissingArgument, call.range, {callee, parameters[i].name}};
  return match;
}

bool accept(Context &context, const ArgumentMatch &match) {
  if (match.problem) context.report(*match.problem, match.problemRange, match.problemWords);
  if (match.meant) context.diagnostics.suggest(match.problemRange, *match.meant);
  return !match.problem;
}

bool refuseNames(Context &context, const CallSite &call) {
  const auto named =
      std::ranges::find_if(call.arguments, [](const Argument &argument) { return argument.name.has_value(); });
  if (named == call.arguments.end()) return false;
  context.report(Diag::UnexpectedArgumentName, named->name->range, {call.callee.text, named->name->text});
  return true;
}

Expr *valueOf(Context &context, Argument &argument) {
  if (!argument.value) argument.value = checkProvisional(context, *argument.source);
  return argument.value;
}

bool checkArguments(Context &context, CallSite &call) {
  bool sound = true;
  for (Argument &argument : call.arguments) sound &= !valueOf(context, argument)->type->isError();
  return sound;
}

} // namespace slangsim::sema
