#include "runner/results/invocation.h"

#include "runner/results/text.h"
#include "support/failure.h"
#include "support/number_text.h"

#include <algorithm>
#include <cctype>

namespace slangsim::results {

namespace {

std::string assignment(const char *option, const std::string &name, const std::string &value) {
  return option + (" " + shellWord(name + "=" + value));
}

void addRunOptions(std::vector<std::string> &options, const Design &design) {
  if (design.pilot)
    options.emplace_back("--warmup auto");
  else if (design.warmup > 0)
    options.push_back("--warmup " + numberText(design.warmup));
  if (design.until) options.push_back("--until " + numberText(*design.until));
  if (design.resolution != Design().resolution)
    options.push_back("--resolution 1e" + std::to_string(design.resolution));
  if (design.stepLimit) options.push_back("--step-limit " + std::to_string(*design.stepLimit));
  options.push_back("--seed " + std::to_string(design.seed));
}

std::vector<std::string> setOptions(const Design &design) {
  std::vector<std::string> options;
  options.reserve(design.sets.size());
  for (const Setting &set : design.sets) options.push_back(assignment("--set", set.name, set.value));
  return options;
}

void addGoalOptions(std::vector<std::string> &options, const Goal &goal) {
  options.push_back((goal.maximize ? "--maximize " : "--minimize ") + shellWord(goal.metric));
  options.push_back("--within " + numberText(goal.within));
  for (const Constraint &constraint : goal.constraints)
    options.push_back("--subject-to " + shellWord(constraintText(constraint)));
}

std::string spaced(const std::vector<std::string> &options) {
  std::string text;
  for (const std::string &option : options) text += " " + option;
  return text;
}

} // namespace

std::string shellWord(std::string_view word) {
  auto plain = [](unsigned char c) {
    return std::isalnum(c) || std::string_view("%+,-./:=@_").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), plain)) return std::string(word);
  std::string quoted = "'";
  for (char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

std::string modelWord(std::string_view path) {
  return shellWord(path.starts_with('-') && path != "-" ? "./" + std::string(path) : std::string(path));
}

std::string modelCommand(const Design &design) {
  const std::string &name = design.modelName;
  return "slang-run " + (name == "<stdin>" ? "-" : modelWord(name == "-" ? "./-" : name)) +
         (design.compileOptions.empty() ? "" : " " + design.compileOptions);
}

std::vector<std::string> experimentOptions(const Design &design) {
  std::vector<std::string> options = setOptions(design);
  if (design.scenarioFile) options.push_back("--scenarios " + shellWord(design.scenarioFile->path));
  for (const Setting &sweep : design.sweeps) options.push_back(assignment("--sweep", sweep.name, sweep.value));
  for (const Precision &rule : design.precisions)
    options.push_back(assignment("--precision", rule.metric, numberText(rule.halfWidth) + (rule.relative ? "%" : "")));
  if (design.goal) addGoalOptions(options, *design.goal);
  options.push_back(design.firstReplication ? "--replication " + std::to_string(design.firstReplication)
                                            : "--reps " + std::to_string(design.replications));
  addRunOptions(options, design);
  if (design.periodLength > 0)
    options.push_back("--period " + numberText(design.periodLength) +
                      (design.cycle > 0 ? ":" + numberText(design.cycle) : ""));
  std::string patterns;
  for (const std::string &pattern : design.metrics) patterns += (patterns.empty() ? "" : ",") + pattern;
  if (!patterns.empty()) options.push_back("--metrics " + shellWord(patterns));
  return options;
}

std::string experimentCommand(const Design &design) { return modelCommand(design) + spaced(experimentOptions(design)); }

std::string replicationOptions(const Design &design, const Scenario &scenario, uint64_t index) {
  std::vector<std::string> options = setOptions(design);
  for (const Param &param : sweptParams(design, scenario))
    options.push_back(assignment("--set", param.name, param.text));
  // Pilot runs of this scenario alone could choose another warm-up.
  Design settled = design;
  settled.pilot.reset();
  addRunOptions(options, settled);
  return spaced(options) + " --replication " + std::to_string(index);
}

std::vector<std::string> metricPatterns(const std::string &text) {
  std::vector<std::string> patterns(1);
  int depth = 0;
  for (const char c : validUtf8(text)) {
    depth += (c == '[') - (c == ']');
    if (c == ',' && depth <= 0)
      patterns.emplace_back();
    else if (c != ' ' || !patterns.back().empty())
      patterns.back() += c;
  }
  if (std::ranges::count(patterns, ""))
    throw Failure("--metrics needs names with commas between them, not " + quote(text));
  return patterns;
}

std::string constraintText(const Constraint &constraint) {
  return constraint.metric + (constraint.atMost ? "<=" : ">=") + numberText(constraint.bound);
}

std::vector<Param> sweptParams(const Design &design, const Scenario &scenario) {
  std::vector<Param> swept;
  auto add = [&](const std::string &name) {
    auto param = std::ranges::find(scenario.params, name, &Param::name);
    swept.push_back(param == scenario.params.end() ? Param{name} : *param);
  };
  if (design.scenarioFile) std::ranges::for_each(design.scenarioFile->params, add);
  for (const Setting &sweep : design.sweeps) add(sweep.name);
  return swept;
}

std::vector<Param> distinctions(const Design &design, const Scenario &scenario) {
  std::vector<Param> params = sweptParams(design, scenario);
  if (scenario.label.empty()) return params;
  params.erase(params.begin(), params.end() - std::ssize(design.sweeps));
  params.insert(params.begin(), {"", scenario.label, Param::Text});
  return params;
}

std::string distinctionsText(const std::vector<Param> &params) {
  std::string text;
  for (const Param &param : params)
    text += (text.empty() ? "" : ", ") + (param.name.empty() ? "" : param.name + "=") + param.text;
  return text;
}

std::string scenarioLabel(const Design &design, const Scenario &scenario) {
  return distinctionsText(distinctions(design, scenario));
}

std::string withScenario(const Design &design, const Scenario &scenario) {
  const std::string label = scenarioLabel(design, scenario);
  return label.empty() ? "" : " with " + label;
}

} // namespace slangsim::results
