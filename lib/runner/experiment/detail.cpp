#include "runner/experiment/detail.h"

#include "runner/results/text.h"
#include "slangsim_inspect.h"

#include <algorithm>
#include <cmath>

namespace slangsim::experiment {

using results::Histogram;

namespace {

// Together these bound the size of the JSON results and of the report.
constexpr size_t mostTracks = 24, mostHistograms = 12;
constexpr int storedDigits = 6;

using Buckets = std::vector<std::pair<double, uint64_t>>;

Buckets bucketsOf(slangsim_run *run, const void *thing) {
  Buckets buckets;
  auto collect = [](void *user, double value, uint64_t count) {
    // A negative bucket lies below its edge.
    static_cast<Buckets *>(user)->emplace_back(value < 0 ? std::nextafter(value, -HUGE_VAL) : value, count);
  };
  slangsim_thing_buckets(run, thing, collect, &buckets);
  return buckets;
}

/// Edges that are multiples of a power of two split none of the tally's buckets, and let histograms merge exactly.
Histogram binned(std::string name, const Buckets &buckets) {
  double largest = std::max(std::abs(buckets.front().first), std::abs(buckets.back().first));
  // All zeros must not coarsen the histograms that they are pooled with.
  constexpr int finestExponent = -1000;
  int exponent = largest == 0 ? finestExponent : std::ilogb(largest) + 1 - std::ilogb(Histogram::reach);
  auto binOf = [&](double value) { return static_cast<int64_t>(std::floor(std::ldexp(value, -exponent))); };
  Histogram histogram{std::move(name), exponent, binOf(buckets.front().first)};
  histogram.counts.resize(binOf(buckets.back().first) - histogram.first + 1);
  for (auto [value, count] : buckets) histogram.counts[binOf(value) - histogram.first] += count;
  return histogram;
}

} // namespace

slangsim_status DetailSampler::advance(slangsim_ticks limit, const execution::Run::Advance &inner) {
  while (samples_ <= (limit - 1) >> periodExponent_) {
    slangsim_status status = inner(samples_ << periodExponent_);
    if (status != SLANGSIM_PAUSED) return status;
    sample();
  }
  return inner(limit);
}

void DetailSampler::sample() {
  findTracks();
  for (Track &track : tracks_) {
    const slangsim_probe probe = slangsim_probe_at(run_, track.probe);
    const bool isTally = track.reading == Reading::Observations;
    track.areas.push_back(isTally ? probe.sum : track.reading == Reading::Queue ? probe.queue.area : probe.level.area);
    track.counts.push_back(isTally ? probe.count : 0);
  }
  if (++samples_ <= mostPeriods_) return;
  ++periodExponent_;
  samples_ = mostPeriods_ / 2 + 1;
  for (Track &track : tracks_)
    for (std::vector<double> *totals : {&track.areas, &track.counts}) {
      for (slangsim_ticks i = 0; i < samples_; ++i) (*totals)[i] = (*totals)[2 * i];
      totals->resize(samples_);
    }
}

void DetailSampler::findTracks() {
  for (; probesSeen_ < slangsim_probe_count(run_); ++probesSeen_) {
    auto track = [&](const char *quantity, Reading reading) {
      const std::vector<double> zeros(samples_);
      tracks_.push_back({probesSeen_, quantity, reading, zeros, zeros});
    };
    const slangsim_probe_kind kind = slangsim_probe_at(run_, probesSeen_).kind;
    if (kind == SLANGSIM_PROBE_TALLY && tallyTracks_ < mostHistograms) {
      ++tallyTracks_;
      track("mean", Reading::Observations);
    }
    if (tracks_.size() - tallyTracks_ >= mostTracks) continue;
    switch (kind) {
    case SLANGSIM_PROBE_GAUGE: track("value", Reading::Level); break;
    case SLANGSIM_PROBE_LEVEL: track("amount", Reading::Level); break;
    case SLANGSIM_PROBE_CHANNEL: track("length", Reading::Level); break;
    case SLANGSIM_PROBE_RESOURCE:
      track("waiting", Reading::Queue);
      track("in use", Reading::Level);
      break;
    default: break;
    }
  }
}

results::Detail DetailSampler::detail() const {
  results::Detail detail{periodExponent_, {}, histograms()};
  for (const bool tallies : {false, true})
    for (const Track &track : tracks_)
      if ((track.reading == Reading::Observations) == tallies) detail.series.push_back(seriesOf(track));
  return detail;
}

results::Series DetailSampler::seriesOf(const Track &track) const {
  results::Series series{results::validUtf8(slangsim_probe_at(run_, track.probe).name), track.quantity};
  for (size_t i = 1; i < track.areas.size(); ++i) {
    const double weight = track.reading == Reading::Observations
                              ? series.counts.emplace_back(track.counts[i] - track.counts[i - 1])
                              : std::ldexp(1.0, periodExponent_);
    series.means.push_back(results::rounded((track.areas[i] - track.areas[i - 1]) / weight, storedDigits));
  }
  return series;
}

std::vector<Histogram> DetailSampler::histograms() const {
  struct Gathering {
    slangsim_run *run;
    /// Of tallies, and of gauges and levels.
    std::array<std::vector<Histogram>, 2> kinds;
  } gathering{run_};
  auto gather = [](void *user, const slangsim_probe *probe) {
    auto &[run, kinds] = *static_cast<Gathering *>(user);
    const bool byTime = probe->kind == SLANGSIM_PROBE_GAUGE || probe->kind == SLANGSIM_PROBE_LEVEL;
    std::vector<Histogram> &kind = kinds[byTime];
    if ((!byTime && probe->kind != SLANGSIM_PROBE_TALLY) || kind.size() == mostHistograms) return;
    if (const Buckets buckets = bucketsOf(run, probe->thing); !buckets.empty())
      kind.emplace_back(binned(results::validUtf8(probe->name), buckets)).byTime = byTime;
  };
  slangsim_visit_things(run_, gather, &gathering);
  auto &[tallies, gauges] = gathering.kinds;
  tallies.insert(tallies.end(), gauges.begin(), gauges.end());
  return tallies;
}

} // namespace slangsim::experiment
