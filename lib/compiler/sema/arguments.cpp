// Matches a call's positional and named arguments to parameters.
#include "compiler/sema/checker.h"
#include "support/plural.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::sema {

bool ArgumentMatch::gives(size_t parameter) const { return std::ranges::find(positions, parameter) != positions.end(); }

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
        return {{}, Diag::UnknownArgument, range, {callee, noun, name, didYouMean(name, names)}};
      }
      if (match.gives(position)) return {{}, Diag::RepeatedArgument, range, {name}};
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
    if (parameters[i].required && !match.gives(i))
      return {{}, Diag::MissingArgument, call.range, {callee, parameters[i].name}};
  return match;
}

} // namespace slangsim::sema
