#include "runner/experiment/exploration.h"

#include "runner/results/summary.h"
#include "support/plural.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace slangsim::experiment {

using namespace results;

namespace {

constexpr size_t leaderCount = 5, mostVisited = 3000;
constexpr uint64_t firstDepth = 5, lastDepth = 320;

class Exploration {
public:
  Exploration(Plan &plan, const Trials &trials)
      : plan_(plan), axes_(plan.space().axes), trials_(trials), goal_(*trials.results.design.goal) {
    for (const Axis &axis : axes_)
      if (axis.ordered) stride_ = std::max(stride_, axis.levels.size() / 4);
  }

  std::optional<uint64_t> run() {
    std::vector<size_t> next(visited());
    std::iota(next.begin(), next.end(), 0);
    while (!next.empty()) {
      if (!trials_.run({next, 0, depth_, "searching, with " + counted(visited(), "scenario") + " visited"}))
        return std::nullopt;
      for (const size_t scenario : next) ranking_.push_back(rank(scenario));
      std::ranges::sort(ranking_);
      next = visited() < mostVisited ? proceed() : std::vector<size_t>();
    }
    return depth_;
  }

private:
  /// The least comes first.
  struct Rank {
    /// By how much its means break the constraints, each as a share of its bound.
    double excess;
    double demerit;
    size_t scenario;
    auto operator<=>(const Rank &) const = default;
  };

  size_t visited() const { return plan_.blank().scenarios.size(); }
  const std::vector<Replication> &runs(size_t scenario) const {
    return trials_.results.scenarios[scenario].replications;
  }

  Rank rank(size_t scenario) const {
    Rank rank{0, 0, scenario};
    for (const Replication &replication : runs(scenario)) rank.demerit -= meritOf(goal_, replication);
    for (const auto &[metric, atMost, bound] : goal_.constraints) {
      Accumulator values;
      for (const Replication &replication : runs(scenario)) values.add(valueOf(replication, metric));
      const double excess = (values.estimateWith(0).mean - bound) / (bound == 0 ? 1 : std::abs(bound));
      rank.excess += std::max(atMost ? excess : -excess, 0.0);
    }
    return std::isnan(rank.excess + rank.demerit) ? Rank{HUGE_VAL, 0, scenario} : rank;
  }

  /// The scenarios to rank next; none when the search is over.
  std::vector<size_t> proceed() {
    for (;; stride_ /= 2) {
      for (const bool alongTwo : {false, true})
        if (std::vector<size_t> next = unranked(neighbours(alongTwo)); !next.empty()) return next;
      if (stride_ == 1) break;
    }
    if (depth_ >= lastDepth || 2 * depth_ > trials_.results.design.replications || leadersAreClear()) return {};
    depth_ *= 2;
    std::vector<size_t> next;
    for (const Rank &rank : best(4 * leaderCount)) next.push_back(rank.scenario);
    ranking_.clear();
    return next;
  }

  std::span<const Rank> best(size_t count) const { return std::span(ranking_).first(std::min(count, ranking_.size())); }

  /// Whether the first's lead over each of the others has a standard error of at most half of what matters.
  bool leadersAreClear() const {
    return std::ranges::none_of(best(leaderCount), [&](const Rank &other) {
      Accumulator leads;
      for (size_t i = 0; i < depth_; ++i)
        leads.add(meritOf(goal_, runs(ranking_[0].scenario)[i]) - meritOf(goal_, runs(other.scenario)[i]));
      return leads.estimateWith(1).halfWidth > goal_.within / 2;
    });
  }

  std::vector<size_t> unranked(std::vector<Point> points) {
    points.resize(std::min(points.size(), mostVisited));
    std::vector<size_t> scenarios = plan_.visit(points);
    std::erase_if(scenarios,
                  [&](size_t scenario) { return std::ranges::count(ranking_, scenario, &Rank::scenario) > 0; });
    return scenarios;
  }

  std::vector<Point> neighbours(bool alongTwo) const {
    std::vector<Point> points;
    for (const Rank &leader : best(leaderCount))
      for (size_t axis = 0; axis < axes_.size(); ++axis)
        for (const Point &point : steps(plan_.point(leader.scenario), axis)) {
          if (!alongTwo) points.push_back(point);
          for (size_t second = 0; alongTwo && axes_[axis].ordered && second < axis; ++second)
            if (axes_[second].ordered) std::ranges::copy(steps(point, second), std::back_inserter(points));
        }
    return points;
  }

  /// A stride each way, or on an axis with no order, to every level.
  std::vector<Point> steps(const Point &from, size_t axis) const {
    const size_t size = axes_[axis].levels.size(), stride = std::clamp<size_t>(size / 4, 1, stride_);
    std::vector<Point> points;
    if (axes_[axis].ordered) {
      points.emplace_back(from)[axis] -= std::min(stride, from[axis]);
      points.emplace_back(from)[axis] = std::min(from[axis] + stride, size - 1);
    } else {
      for (size_t level = 0; level < size; ++level) points.emplace_back(from)[axis] = level;
    }
    return points;
  }

  Plan &plan_;
  const std::vector<Axis> &axes_;
  const Trials &trials_;
  const Goal &goal_;
  size_t stride_ = 1;
  /// How many replications the ranking rests on.
  uint64_t depth_ = firstDepth;
  std::vector<Rank> ranking_;
};

} // namespace

std::optional<uint64_t> explore(Plan &plan, const Trials &trials) { return Exploration(plan, trials).run(); }

} // namespace slangsim::experiment
