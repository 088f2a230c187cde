#include "runner/experiment/plan.h"

#include "runner/experiment/run_recorder.h"
#include "runner/experiment/sweep.h"
#include "runner/results/text.h"
#include "slangsim_inspect.h"
#include "support/failure.h"
#include "support/number_text.h"
#include "support/thread.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace slangsim::experiment {

using namespace results;
using execution::Assignment;

namespace {

constexpr uint64_t defaultMostForPrecision = 1000;

bool isInteger(std::string_view type) { return type == "int" || type == "long" || type == "byte"; }

bool isNumeric(const slangsim_model *model, const std::string &name) {
  for (size_t i = 0; i < slangsim_param_count(model); ++i)
    if (const slangsim_param &param = *slangsim_param_at(model, i); name == param.name)
      return isInteger(param.type) || param.type == std::string_view("float");
  return false;
}

Design designOf(const slangsim_model *model, const Request &request) {
  const execution::RunSettings &settings = request.settings;
  Design design{validUtf8(slangsim_model_name(model)), slangsim_model_hash(model), slangsim_model_options(model),
                settings.seed};
  design.replications = request.replications.value_or(request.precisions.empty() ? 1 : defaultMostForPrecision);
  design.firstReplication = request.firstReplication;
  design.until = settings.until;
  design.warmup = settings.warmup;
  design.resolution = settings.resolution;
  design.stepLimit = settings.stepLimit;
  std::map<std::string, std::string> lastValues;
  for (const Assignment &set : settings.params) lastValues[set.name] = set.value;
  for (const auto &[name, value] : lastValues) design.sets.push_back({name, validUtf8(value)});
  for (const Assignment &sweep : request.sweeps) design.sweeps.push_back({sweep.name, validUtf8(sweep.value)});
  for (const Precision &rule : request.precisions)
    design.precisions.push_back({validUtf8(rule.metric), rule.halfWidth, rule.relative});
  return design;
}

std::vector<std::vector<Assignment>> scenariosOf(const slangsim_model *model, const Request &request) {
  std::vector<std::vector<Assignment>> scenarios(1);
  for (const Assignment &sweep : request.sweeps) {
    auto named = [&](const Assignment &other) { return other.name == sweep.name; };
    if (std::any_of(scenarios[0].begin(), scenarios[0].end(), named))
      throw Failure(quote(sweep.name) + " is swept twice; list all its values in one --sweep");
    if (std::any_of(request.settings.params.begin(), request.settings.params.end(), named))
      throw Failure(quote(sweep.name) + " is given to both --set and --sweep");
    std::vector<std::string> values = sweepValues(sweep, isNumeric(model, sweep.name));
    if (scenarios.size() * values.size() > mostScenarios)
      throw Failure("the sweeps give more than " + std::to_string(mostScenarios) + " scenarios");
    execution::Run trial(model, request.settings, 0);
    for (const std::string &value : values) trial.set({sweep.name, value}, "--sweep");
    std::vector<std::vector<Assignment>> product;
    for (const std::vector<Assignment> &scenario : scenarios)
      for (const std::string &value : values) product.emplace_back(scenario).push_back({sweep.name, value});
    scenarios = std::move(product);
  }
  return scenarios;
}

Param paramOf(const slangsim_param &declared, const char *value) {
  if (!value) return {declared.name};
  std::string_view type = declared.type;
  if (isInteger(type)) return {declared.name, value, Param::Literal};
  if (type == "bool") return {declared.name, value[0] == 't' || value[0] == '1' ? "true" : "false", Param::Literal};
  if (double number = std::strtod(value, nullptr); type == "float" && std::isfinite(number))
    return {declared.name, numberText(number), Param::Literal};
  return {declared.name, validUtf8(value), Param::Text};
}

void runInitialisers(const slangsim_model *model, const Request &request, DataSource &data, Plan &plan) {
  for (const std::vector<Assignment> &swept : plan.scenarios) {
    execution::Run run(model, request.settings, request.firstReplication);
    for (const Assignment &param : swept) run.set(param, "--sweep");
    RunRecorder recorder(run, data, {.knownData = &plan.results.data});
    slangsim_advance(run.get(), 0);
    Scenario &scenario = plan.results.scenarios.emplace_back();
    for (size_t i = 0; i < slangsim_param_count(model); ++i)
      scenario.params.push_back(paramOf(*slangsim_param_at(model, i), slangsim_param_value(run.get(), i)));
    plan.results.data.insert(plan.results.data.end(), recorder.data().begin(), recorder.data().end());
  }
}

} // namespace

Plan makePlan(const slangsim_model *model, const Request &request, DataSource &data) {
  Plan plan{{.design = designOf(model, request), .shard = request.shard}, scenariosOf(model, request)};
  DeepThread([&] { runInitialisers(model, request, data, plan); }, 1).join();
  request.outputs.protect(data.files());
  return plan;
}

void checkParams(const slangsim_model *model, const Scenario &scenario, slangsim_run *run) {
  for (size_t i = 0; i < scenario.params.size(); ++i) {
    const Param &planned = scenario.params[i];
    const char *value = slangsim_param_value(run, i);
    if (!value || planned.kind == Param::Unknown || planned.text == value) continue;
    if (paramOf(*slangsim_param_at(model, i), value) != planned)
      throw Failure("the default of param " + quote(planned.name) +
                    " differs between replications; give it a value with --set, or make it a const");
  }
}

} // namespace slangsim::experiment
