// Gathers what a report draws of a replication: its quantities over time and its tallies' histograms.
#pragma once

#include "runner/execution/run.h"
#include "runner/results/results.h"

namespace slangsim::experiment {

/// Which replications are watched: the first few, of a few scenarios spread over the sweep.
bool wantsDetail(size_t scenario, size_t scenarioCount, uint64_t ordinal);

/// Pauses the run at the end of each period to read the area under each quantity. Nobody knows when a run will end,
/// so a period starts as one tick, and doubles whenever there are too many.
class DetailSampler {
public:
  explicit DetailSampler(slangsim_run *run) : run_(run) {}

  /// Takes the run to `limit` by calls of `inner`.
  slangsim_status advance(slangsim_ticks limit, const execution::Run::Advance &inner);
  /// Once the run has finished.
  results::Detail detail() const;

private:
  struct Track {
    size_t probe;
    const char *quantity;
    bool isQueue;
    /// At time 0 and at the end of each period.
    std::vector<double> areas;
  };

  void sample();
  void findTracks();
  std::vector<results::Histogram> histograms() const;

  slangsim_run *run_;
  int periodExponent_ = 0;
  slangsim_ticks samples_ = 0;
  size_t probesSeen_ = 0;
  std::vector<Track> tracks_;
};

} // namespace slangsim::experiment
