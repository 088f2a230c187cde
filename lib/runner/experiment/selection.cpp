#include "runner/experiment/selection.h"

#include "runner/results/summary.h"
#include "support/plural.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <span>
#include <utility>

namespace slangsim::experiment {

using namespace results;

namespace {

constexpr uint64_t fullFirstStage = 20;

struct Contender {
  /// Its merits in the first stage, and the sum of all.
  std::vector<double> firstStage;
  double sum = 0;
  /// One for each constraint, until that is known to be met.
  std::vector<std::optional<Accumulator>> unmet;
  std::set<size_t> beatenBy;
  Verdict verdict = Verdict::None;

  bool isFeasible() const {
    return std::ranges::none_of(unmet, [](const auto &values) { return values.has_value(); });
  }
};

class Selection {
public:
  Selection(const Trials &trials, uint64_t first)
      : trials_(trials), goal_(*trials.results.design.goal), first_(first), most_(trials.results.design.replications),
        firstStage_(std::min(fullFirstStage, most_)), alive_(trials.results.scenarios.size()),
        all_(alive_.size(), {.unmet = {goal_.constraints.size(), Accumulator()}}) {
    std::iota(alive_.begin(), alive_.end(), 0);
    const double risk = goal_.constraints.empty() ? 0.05 : 0.025;
    const auto count = static_cast<double>(all_.size()), freedom = static_cast<double>(firstStage_ - 1);
    double rounds = 0;
    for (uint64_t done = 0; done < most_; done = afterNextRound(done)) ++rounds;
    const double riskOfPair = risk / std::max(count - 1, 1.0);
    spread_ = freedom * (std::pow(2 * 0.9 * riskOfPair, -2 / freedom) - 1);
    farBehind_ = studentQuantile(firstStage_ - 1, 0.1 * riskOfPair / rounds);
    // The errors that matter are to pass any scenario that fails, and to fail the best on any constraint.
    riskOfLook_ = risk / rounds / (count + static_cast<double>(goal_.constraints.size()));
  }

  std::optional<Selected> run() {
    while (done_ < most_ && !alive_.empty() && (done_ == 0 || alive_.size() > 1 || !all_[alive_[0]].isFeasible())) {
      const uint64_t fresh = afterNextRound(done_) - done_;
      const std::string stage =
          "selecting among " + std::to_string(alive_.size()) + " of " + counted(all_.size(), "scenario");
      if (!trials_.run({alive_, first_ + done_, first_ + done_ + fresh, stage})) return std::nullopt;
      done_ += fresh;
      for (const size_t scenario : alive_) observe(scenario, fresh);
      dropDecided();
      compare();
      dropDecided();
    }
    return conclude();
  }

private:
  uint64_t afterNextRound(uint64_t done) const {
    return done == 0 ? firstStage_ : std::min(most_, done + std::max<uint64_t>(4, done / 8));
  }

  void observe(size_t scenario, uint64_t fresh) {
    Contender &contender = all_[scenario];
    for (const Replication &replication : std::span(trials_.results.scenarios[scenario].replications).last(fresh)) {
      const double merit = meritOf(goal_, replication);
      contender.sum += merit;
      if (done_ == firstStage_) contender.firstStage.push_back(merit);
      for (size_t i = 0; i < contender.unmet.size(); ++i)
        if (contender.unmet[i]) contender.unmet[i]->add(valueOf(replication, goal_.constraints[i].metric));
    }
    for (size_t i = 0; i < contender.unmet.size(); ++i) {
      const std::optional<bool> met =
          contender.unmet[i] ? meets(*contender.unmet[i], goal_.constraints[i]) : std::nullopt;
      if (met == true) contender.unmet[i].reset();
      if (met == false) contender.verdict = Verdict::Infeasible;
    }
    if (std::isnan(contender.sum) && contender.verdict == Verdict::None) contender.verdict = Verdict::Unmeasured;
  }

  /// Nothing while the mean cannot be told from the bound.
  std::optional<bool> meets(const Accumulator &values, const Constraint &constraint) const {
    if (values.count() < 2) return std::nullopt;
    Estimate estimate = values.estimateWith(studentQuantile(values.count() - 1, riskOfLook_));
    const auto n = static_cast<double>(estimate.n);
    if (n <= estimate.valuesForSkewness()) return std::nullopt;
    const double slack = constraint.atMost ? constraint.bound - estimate.mean : estimate.mean - constraint.bound;
    // Always no, or always yes: the other answer may only be rare.
    if (estimate.halfWidth == 0 && estimate.mean == (constraint.atMost == (slack >= 0) ? 0 : 1))
      estimate.halfWidth = -std::log(riskOfLook_) / n;
    if (std::abs(slack) < estimate.halfWidth) return std::nullopt;
    return slack >= 0;
  }

  /// Leaves the contenders in order of merit.
  void compare() {
    std::ranges::sort(alive_, {}, [&](size_t scenario) { return std::pair(-all_[scenario].sum, scenario); });
    for (size_t rank = 0; rank < alive_.size(); ++rank) {
      Contender &lesser = all_[alive_[rank]];
      bool out = std::ranges::any_of(lesser.beatenBy, [&](size_t other) { return all_[other].isFeasible(); });
      for (size_t above = 0; above < rank && !out; ++above) {
        const Contender &greater = all_[alive_[above]];
        if (greater.beatenBy.contains(alive_[rank]) || greater.sum - lesser.sum < leeway(greater, lesser)) continue;
        lesser.beatenBy.insert(alive_[above]);
        out = greater.isFeasible();
      }
      if (out) lesser.verdict = Verdict::Beaten;
    }
  }

  /// How far apart the pair's sums may now be.
  double leeway(const Contender &a, const Contender &b) const {
    const auto n = static_cast<double>(firstStage_);
    double mean = 0, variance = 0;
    bool whole = true;
    for (size_t i = 0; i < firstStage_; ++i) mean += (a.firstStage[i] - b.firstStage[i]) / n;
    for (size_t i = 0; i < firstStage_; ++i) {
      const double difference = a.firstStage[i] - b.firstStage[i];
      variance += (difference - mean) * (difference - mean) / (n - 1);
      whole = whole && difference == std::round(difference);
    }
    // Whole differences that average a fraction vary at least this much, though the first stage may have seen none.
    if (const double fraction = std::min(goal_.within, 0.5); whole)
      variance = std::max(variance, fraction * (1 - fraction));
    const auto done = static_cast<double>(done_);
    return std::min((spread_ * variance / goal_.within - goal_.within * done) / 2,
                    farBehind_ * std::sqrt(variance * done));
  }

  void dropDecided() {
    std::erase_if(alive_, [&](size_t scenario) { return all_[scenario].verdict != Verdict::None; });
  }

  Selected conclude() {
    Verdict next = Verdict::Best;
    for (const size_t scenario : alive_)
      all_[scenario].verdict =
          all_[scenario].isFeasible() ? std::exchange(next, Verdict::Undecided) : Verdict::Borderline;
    Selected selected{.end = first_ + done_};
    for (const Contender &contender : all_) selected.verdicts.push_back(contender.verdict);
    return selected;
  }

  const Trials &trials_;
  const Goal &goal_;
  uint64_t first_, most_, firstStage_, done_ = 0;
  std::vector<size_t> alive_;
  std::vector<Contender> all_;
  /// Kim and Nelson's h squared.
  double spread_;
  /// How many standard errors the t-test takes.
  double farBehind_;
  /// The chance of error that one look at one constraint may take.
  double riskOfLook_;
};

} // namespace

std::optional<Selected> selectBest(const Trials &trials, uint64_t first) { return Selection(trials, first).run(); }

} // namespace slangsim::experiment
