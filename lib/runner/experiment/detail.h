// Gathers what a report draws of a replication: its quantities over time, and its distributions.
#pragma once

#include "runner/execution/run.h"
#include "runner/results/results.h"

namespace slangsim::experiment {

/// The first so many replications of a scenario that is drawn are watched, over at most so many periods.
constexpr uint64_t watchedReplications = 20;
constexpr slangsim_ticks drawnPeriods = 200;

/// Pauses the run at the end of each period to read the area under each quantity. Nobody knows when a run will end,
/// so a period starts as one tick, and doubles whenever there are too many.
class DetailSampler {
public:
  /// `mostPeriods` is even.
  DetailSampler(slangsim_run *run, slangsim_ticks mostPeriods) : run_(run), mostPeriods_(mostPeriods) {}

  /// Takes the run to `limit` by calls of `inner`.
  slangsim_status advance(slangsim_ticks limit, const execution::Run::Advance &inner);
  /// Once the run has finished.
  results::Detail detail() const;

private:
  enum class Reading { Level, Queue, Observations };
  struct Track {
    size_t probe;
    const char *quantity;
    Reading reading;
    /// At time 0 and at the end of each period: the area so far, or the sum and count of the observations.
    std::vector<double> areas, counts;
  };

  void sample();
  void findTracks();
  results::Series seriesOf(const Track &track) const;
  std::vector<results::Histogram> histograms() const;

  slangsim_run *run_;
  slangsim_ticks mostPeriods_;
  int periodExponent_ = 0;
  slangsim_ticks samples_ = 0;
  size_t probesSeen_ = 0, tallyTracks_ = 0;
  std::vector<Track> tracks_;
};

} // namespace slangsim::experiment
