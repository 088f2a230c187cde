#include "runner/experiment/detail.h"

#include "runner/report/charts.h"
#include "runner/results/text.h"
#include "slangsim_inspect.h"

#include <algorithm>
#include <cmath>

namespace slangsim::experiment {

using results::Histogram;

namespace {

// Together these bound the size of the JSON results and of the report.
constexpr uint64_t watchedReplications = 20;
constexpr slangsim_ticks mostPeriods = 200;
constexpr size_t mostTracks = 24, mostHistograms = 12;
constexpr int storedDigits = 6;

using Buckets = std::vector<std::pair<double, uint64_t>>;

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

bool wantsDetail(size_t scenario, size_t scenarioCount, uint64_t ordinal) {
  if (ordinal >= watchedReplications) return false;
  constexpr size_t gaps = report::mostLines - 1;
  for (size_t i = 0; i <= gaps; ++i)
    if (scenario == i * (scenarioCount - 1) / gaps) return true;
  return false;
}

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
    slangsim_probe probe = slangsim_probe_at(run_, track.probe);
    track.areas.push_back(track.isQueue ? probe.queue.area : probe.level.area);
  }
  if (++samples_ <= mostPeriods) return;
  ++periodExponent_;
  samples_ = mostPeriods / 2 + 1;
  for (Track &track : tracks_) {
    for (slangsim_ticks i = 0; i < samples_; ++i) track.areas[i] = track.areas[2 * i];
    track.areas.resize(samples_);
  }
}

void DetailSampler::findTracks() {
  for (; probesSeen_ < slangsim_probe_count(run_) && tracks_.size() < mostTracks; ++probesSeen_) {
    auto track = [&](const char *quantity, bool isQueue) {
      tracks_.push_back({probesSeen_, quantity, isQueue, std::vector<double>(samples_)});
    };
    switch (slangsim_probe_at(run_, probesSeen_).kind) {
    case SLANGSIM_PROBE_GAUGE: track("value", false); break;
    case SLANGSIM_PROBE_LEVEL: track("amount", false); break;
    case SLANGSIM_PROBE_CHANNEL: track("length", false); break;
    case SLANGSIM_PROBE_RESOURCE:
      track("waiting", true);
      track("in use", false);
      break;
    default: break;
    }
  }
}

results::Detail DetailSampler::detail() const {
  results::Detail detail{periodExponent_, {}, histograms()};
  for (const Track &track : tracks_) {
    results::Series series{results::validUtf8(slangsim_probe_at(run_, track.probe).name), track.quantity};
    for (size_t i = 1; i < track.areas.size(); ++i)
      series.means.push_back(
          results::rounded(std::ldexp(track.areas[i] - track.areas[i - 1], -periodExponent_), storedDigits));
    detail.series.push_back(std::move(series));
  }
  return detail;
}

std::vector<Histogram> DetailSampler::histograms() const {
  std::vector<Histogram> all;
  for (size_t i = 0; i < slangsim_probe_count(run_) && all.size() < mostHistograms; ++i) {
    slangsim_probe probe = slangsim_probe_at(run_, i);
    if (probe.kind != SLANGSIM_PROBE_TALLY) continue;
    Buckets buckets;
    auto collect = [](void *user, double value, uint64_t count) {
      // A negative bucket lies below its edge.
      static_cast<Buckets *>(user)->emplace_back(value < 0 ? std::nextafter(value, -HUGE_VAL) : value, count);
    };
    slangsim_probe_buckets(run_, i, collect, &buckets);
    if (!buckets.empty()) all.push_back(binned(results::validUtf8(probe.name), buckets));
  }
  return all;
}

} // namespace slangsim::experiment
