#include "runner/experiment/plan.h"

#include "runner/experiment/run_recorder.h"
#include "runner/results/text.h"
#include "slangsim_inspect.h"
#include "support/failure.h"
#include "support/number_text.h"
#include "support/thread.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <set>

namespace slangsim::experiment {

using namespace results;
using execution::Assignment;

namespace {

uint64_t defaultReplications(const Request &request) {
  return request.goal ? 10'000 : request.precisions.empty() ? 1 : 1000;
}

Design designOf(const slangsim_model *model, const Request &request) {
  const execution::RunSettings &settings = request.settings;
  Design design{validUtf8(slangsim_model_name(model)), slangsim_model_hash(model), slangsim_model_options(model),
                settings.seed};
  design.replications = request.replications.value_or(defaultReplications(request));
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
  design.goal = request.goal;
  design.pilot = request.pilot;
  design.metrics = request.metrics;
  design.periodLength = settings.periodLength;
  design.cycle = settings.cycle;
  for (size_t i = 0; i < slangsim_param_count(model); ++i)
    if (const slangsim_param &param = *slangsim_param_at(model, i); *param.description || *param.range_text)
      design.paramNotes.push_back({param.name, validUtf8(param.description), param.range_text});
  return design;
}

Param paramOf(const slangsim_param &declared, const char *value) {
  if (!value) return {declared.name};
  std::string_view type = declared.type;
  if (execution::isInteger(declared)) return {declared.name, value, Param::Literal};
  if (type == "bool") return {declared.name, value[0] == 't' || value[0] == '1' ? "true" : "false", Param::Literal};
  if (double number = std::strtod(value, nullptr); execution::isFloat(declared) && std::isfinite(number))
    return {declared.name, numberText(number), Param::Literal};
  return {declared.name, validUtf8(value), Param::Text};
}

} // namespace

Plan::Plan(const slangsim_model *model, const Request &request, DataSource &data)
    : model_(model), request_(request), data_(data), space_(makeSpace(model, request)),
      blank_{.design = designOf(model, request), .shard = request.shard} {
  blank_.design.scenarioFile = space_.file;
  DeepThread(
      [&] {
        if (!list()) sample();
      },
      1)
      .join();
  if (points_.empty() && space_.axes.empty()) throw Failure(unmetText(*unmet_));
  if (points_.empty())
    throw Failure((blank_.search.amongAll ? "no scenario is left: " : "no scenario was found by random tries: ") +
                  unmetText(*unmet_));
  blank_.data = read_;
  request.outputs.protect(data.files());
}

/// False if a search should sample instead.
bool Plan::list() {
  constexpr size_t mostWorthListing = 1000;
  const bool canSearch = request_.goal && std::ranges::any_of(space_.axes, &Axis::ordered);
  if (space_.size() > mostScenarios) {
    if (request_.goal) return false;
    throw Failure("the sweeps give more than " + std::to_string(mostScenarios) + " scenarios");
  }
  const auto size = static_cast<uint64_t>(space_.size());
  for (uint64_t ordinal = 0; ordinal < size; ++ordinal) {
    admit(space_.point(ordinal));
    if (canSearch && points_.size() > mostWorthListing) return false;
  }
  blank_.leftOut = size - points_.size();
  return true;
}

void Plan::sample() {
  constexpr size_t wanted = 100, mostTries = 300'000;
  blank_.scenarios.clear();
  points_.clear();
  scenarios_.clear();
  blank_.search.amongAll = false;
  // The standard fixes this engine's numbers, but not those of its distributions.
  std::mt19937_64 random(request_.settings.seed);
  for (size_t tries = 0; tries < mostTries && points_.size() < wanted; ++tries) {
    Point point;
    for (const Axis &axis : space_.axes) point.push_back(random() % axis.levels.size());
    admit(point);
  }
}

std::vector<size_t> Plan::visit(const std::vector<Point> &points) {
  std::set<size_t> scenarios;
  auto admitAll = [&] {
    for (const Point &point : points)
      if (const std::optional<size_t> scenario = admit(point)) scenarios.insert(*scenario);
  };
  DeepThread(admitAll, 1).join();
  return {scenarios.begin(), scenarios.end()};
}

std::optional<size_t> Plan::admit(const Point &point) {
  if (const auto known = scenarios_.find(point); known != scenarios_.end()) return known->second;
  execution::Run run = start(point, request_.firstReplication);
  RunRecorder recorder(run, data_, {.knownData = &read_});
  // Time 0 may hold all of a model's work, so it is run only if it can rule the scenario out.
  slangsim_advance(run.get(), slangsim_model_abilities(model_) & SLANGSIM_CAN_REQUIRE ? 1 : 0);
  read_.insert(read_.end(), recorder.data().begin(), recorder.data().end());
  if (const slangsim_site *unmet = slangsim_unmet_requirement(run.get())) {
    unmet_ = unmet;
    return std::nullopt;
  }
  Scenario scenario{.label = space_.level(point).label};
  for (size_t i = 0; i < slangsim_param_count(model_); ++i)
    scenario.params.push_back(paramOf(*slangsim_param_at(model_, i), slangsim_param_value(run.get(), i)));
  blank_.scenarios.push_back(std::move(scenario));
  points_.push_back(point);
  return scenarios_[point] = points_.size() - 1;
}

execution::Run Plan::start(size_t scenario, uint64_t replication) const {
  return start(points_[scenario], replication);
}

execution::Run Plan::start(const Point &point, uint64_t replication) const {
  execution::Run run(model_, request_.settings, replication);
  for (size_t axis = 0; axis < point.size(); ++axis)
    for (const Assignment &param : space_.axes[axis].levels[point[axis]].params) run.set(param, "");
  return run;
}

void Plan::checkParams(size_t scenario, slangsim_run *run) const {
  const std::vector<Param> &params = blank_.scenarios[scenario].params;
  for (size_t i = 0; i < params.size(); ++i) {
    const Param &planned = params[i];
    const char *value = slangsim_param_value(run, i);
    if (!value || planned.kind == Param::Unknown || planned.text == value) continue;
    if (paramOf(*slangsim_param_at(model_, i), value) != planned)
      throw Failure("the default of param " + quote(planned.name) +
                    " differs between replications; give it a value with --set, or make it a const");
  }
}

} // namespace slangsim::experiment
