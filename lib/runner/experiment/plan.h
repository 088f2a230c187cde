// Works out an experiment's scenarios, and checks them, before any runs.
#pragma once

#include "runner/experiment/data_source.h"
#include "runner/experiment/request.h"

namespace slangsim::experiment {

struct Plan {
  /// With no replications yet.
  results::Results results;
  /// Each scenario's values for the swept params.
  std::vector<std::vector<execution::Assignment>> scenarios;
};

/// Runs the model's initialisers once for each scenario, to learn its params and data. Throws Failure.
Plan makePlan(const slangsim_model *model, const Request &request, DataSource &data);

/// Results give one value for each param of a scenario. Throws Failure if `run` had another, as it may when a
/// param's default is random.
void checkParams(const slangsim_model *model, const results::Scenario &scenario, slangsim_run *run);

} // namespace slangsim::experiment
