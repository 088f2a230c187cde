#include "runner/results/invocation.h"

#include "support/number_text.h"

#include <algorithm>
#include <cctype>

namespace slangsim::results {

namespace {

std::string assignment(const char *option, const std::string &name, const std::string &value) {
  return option + (" " + shellWord(name + "=" + value));
}

void addRunOptions(std::vector<std::string> &options, const Design &design) {
  if (design.warmup > 0) options.push_back("--warmup " + numberText(design.warmup));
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
  for (const Setting &sweep : design.sweeps) options.push_back(assignment("--sweep", sweep.name, sweep.value));
  for (const Precision &rule : design.precisions)
    options.push_back(assignment("--precision", rule.metric, numberText(rule.halfWidth) + (rule.relative ? "%" : "")));
  options.push_back(design.firstReplication ? "--replication " + std::to_string(design.firstReplication)
                                            : "--reps " + std::to_string(design.replications));
  addRunOptions(options, design);
  return options;
}

std::string experimentCommand(const Design &design) { return modelCommand(design) + spaced(experimentOptions(design)); }

std::string replicationOptions(const Design &design, const Scenario &scenario, uint64_t index) {
  std::vector<std::string> options = setOptions(design);
  for (const Param &param : sweptParams(design, scenario))
    options.push_back(assignment("--set", param.name, param.text));
  addRunOptions(options, design);
  return spaced(options) + " --replication " + std::to_string(index);
}

std::vector<Param> sweptParams(const Design &design, const Scenario &scenario) {
  std::vector<Param> swept;
  for (const Setting &sweep : design.sweeps) {
    auto param = std::find_if(scenario.params.begin(), scenario.params.end(),
                              [&](const Param &candidate) { return candidate.name == sweep.name; });
    swept.push_back(param == scenario.params.end() ? Param{sweep.name} : *param);
  }
  return swept;
}

std::string scenarioLabel(const Design &design, const Scenario &scenario) {
  std::string label;
  for (const Param &param : sweptParams(design, scenario))
    label += (label.empty() ? "" : ", ") + param.name + "=" + param.text;
  return label;
}

std::string withScenario(const Design &design, const Scenario &scenario) {
  const std::string label = scenarioLabel(design, scenario);
  return label.empty() ? "" : " with " + label;
}

} // namespace slangsim::results
