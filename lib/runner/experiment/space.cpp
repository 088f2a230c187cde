#include "runner/experiment/space.h"

#include "runner/experiment/scenario_file.h"
#include "runner/experiment/sweep.h"
#include "runner/results/text.h"
#include "support/failure.h"

#include <algorithm>
#include <map>

namespace slangsim::experiment {

using execution::Assignment;

namespace {

bool isNumeric(const slangsim_model *model, const std::string &name) {
  for (size_t i = 0; i < slangsim_param_count(model); ++i)
    if (const slangsim_param &param = *slangsim_param_at(model, i); name == param.name)
      return execution::isInteger(param) || execution::isFloat(param);
  return false;
}

/// Refuses a param that two options give.
class Givers {
public:
  explicit Givers(const std::vector<Assignment> &sets) {
    for (const Assignment &set : sets) options_[set.name] = "--set";
  }

  void claim(const std::string &param, const std::string &option) {
    const auto [earlier, isNew] = options_.try_emplace(param, option);
    if (isNew) return;
    throw Failure(quote(param) + (earlier->second == option
                                      ? " is swept twice; list all its values in one --sweep"
                                      : " is given to both " + earlier->second + " and " + option));
  }

private:
  std::map<std::string, std::string> options_;
};

} // namespace

double Space::size() const {
  double size = 1;
  for (const Axis &axis : axes) size *= static_cast<double>(axis.levels.size());
  return size;
}

Point Space::point(uint64_t ordinal) const {
  Point point(axes.size());
  for (size_t i = axes.size(); i-- > 0; ordinal /= axes[i].levels.size()) point[i] = ordinal % axes[i].levels.size();
  return point;
}

Level Space::level(const Point &point) const {
  Level whole;
  for (size_t i = 0; i < axes.size(); ++i) {
    const Level &part = axes[i].levels[point[i]];
    whole.params.insert(whole.params.end(), part.params.begin(), part.params.end());
    whole.label += part.label;
  }
  return whole;
}

Space makeSpace(const slangsim_model *model, const Request &request) {
  Space space;
  Givers givers(request.settings.params);
  execution::Run trial(model, request.settings, 0);
  if (request.scenarioFile) {
    ScenarioRows rows = readScenarioFile(*request.scenarioFile, model, trial);
    for (const std::string &param : rows.params) givers.claim(param, "--scenarios");
    space.file = {results::validUtf8(*request.scenarioFile), std::move(rows.params)};
    space.axes.push_back({std::move(rows.levels)});
  }
  for (const Assignment &sweep : request.sweeps) {
    givers.claim(sweep.name, "--sweep");
    Axis &axis = space.axes.emplace_back(Axis{.ordered = isNumeric(model, sweep.name)});
    for (const std::string &value : sweepValues(sweep, axis.ordered)) {
      trial.set({sweep.name, value}, "--sweep");
      axis.levels.push_back({{{sweep.name, value}}});
    }
  }
  return space;
}

} // namespace slangsim::experiment
