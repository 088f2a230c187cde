// Works out an experiment's scenarios, and checks them, before any runs.
#pragma once

#include "experiment/data_source.h"
#include "experiment/request.h"

namespace slangsim::experiment {

struct Plan {
  /// With no replications yet.
  results::Results results;
  /// Each scenario's values for the swept params.
  std::vector<std::vector<host::Assignment>> scenarios;
};

/// Runs the model's initialisers once for each scenario, to learn its params and data. Throws host::Failure.
Plan makePlan(const slangsim_model *model, const Request &request, DataSource &data);

} // namespace slangsim::experiment
