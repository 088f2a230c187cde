// Works out an experiment's scenarios, and checks them, before any runs.
#pragma once

#include "runner/experiment/data_source.h"
#include "runner/experiment/space.h"

#include <map>

namespace slangsim::experiment {

/// Runs the model's initialisers once for each scenario, to learn its params and data. Its methods throw Failure.
class Plan {
public:
  /// Has every candidate, or if a search has too many to list, a random sample. Its arguments must outlive it.
  Plan(const slangsim_model *model, const Request &request, DataSource &data);

  const slangsim_model *model() const { return model_; }
  /// With no replications.
  const results::Results &blank() const { return blank_; }
  const Space &space() const { return space_; }
  const Point &point(size_t scenario) const { return points_[scenario]; }
  /// The scenarios at those of the points that are candidates, without repeats. New ones join the plan.
  std::vector<size_t> visit(const std::vector<Point> &points);

  /// A run of the scenario, which has not yet advanced.
  execution::Run start(size_t scenario, uint64_t replication) const;
  /// Results give one value for each param of a scenario. Fails if `run` had another, as it may when a param's default
  /// is random.
  void checkParams(size_t scenario, slangsim_run *run) const;

private:
  bool list();
  void sample();
  std::optional<size_t> admit(const Point &point);
  execution::Run start(const Point &point, uint64_t replication) const;

  const slangsim_model *model_;
  const Request &request_;
  DataSource &data_;
  Space space_;
  results::Results blank_;
  /// Of each scenario, and the reverse.
  std::vector<Point> points_;
  std::map<Point, size_t> scenarios_;
  /// What the initialisers have read so far.
  std::vector<results::DataColumn> read_;
  /// The `require` that last ruled a point out.
  const slangsim_site *unmet_ = nullptr;
};

} // namespace slangsim::experiment
