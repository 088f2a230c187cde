#include "runner/report/profiles.h"

#include "runner/report/meaning.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace slangsim::report {

using namespace results;

namespace {

/// One replication's part of a profile, in steps of 2 to the power `exponent`.
template <class Data> struct Sample {
  size_t scenario;
  int exponent;
  const Data *data;
};

/// Sorts samples under their profiles, which keep their order of first appearance.
template <class Data> class Collector {
public:
  void add(const std::string &name, const std::string &quantity, Sample<Data> sample) {
    auto [place, isNew] = places_.try_emplace({name, quantity}, groups_.size());
    if (isNew) groups_.push_back({{name, quantity}, {}});
    groups_[place->second].second.push_back(sample);
  }

  /// `fill(profile, samples, exponent)` is given the largest exponent among the samples.
  template <class Fill> std::vector<Profile> pool(Fill fill) {
    std::vector<Profile> profiles;
    for (auto &[profile, samples] : groups_) {
      auto coarsest = std::max_element(samples.begin(), samples.end(),
                                       [](const auto &a, const auto &b) { return a.exponent < b.exponent; });
      fill(profile, samples, coarsest->exponent);
      if (!profile.lines.empty()) profiles.push_back(std::move(profile));
    }
    return profiles;
  }

private:
  std::map<std::pair<std::string, std::string>, size_t> places_;
  std::vector<std::pair<Profile, std::vector<Sample<Data>>>> groups_;
};

template <class Visit> void forEachDetail(const Results &results, Visit visit) {
  for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario)
    for (const Replication &replication : results.scenarios[scenario].replications)
      if (replication.detail) visit(scenario, *replication.detail);
}

/// Percentages by bin number.
using Shares = std::map<int64_t, double>;

std::map<size_t, Shares> sharesByScenario(const std::vector<Sample<Histogram>> &samples, int exponent) {
  std::map<size_t, Shares> all;
  for (const auto &[scenario, ownExponent, histogram] : samples)
    for (int64_t i = 0; i < std::ssize(histogram->counts); ++i)
      if (uint64_t count = histogram->counts[i])
        all[scenario][(histogram->first + i) >> std::min(exponent - ownExponent, 63)] += static_cast<double>(count);
  for (auto &[scenario, shares] : all) {
    double total = 0;
    for (auto [bin, count] : shares) total += count;
    for (auto &[bin, count] : shares) count *= 100 / total;
  }
  return all;
}

/// The first bin from one end that is not within the tail.
template <class Iterator> int64_t endOfTail(Iterator bin) {
  constexpr double tailPercent = 0.5;
  double passed = bin->second;
  while (passed < tailPercent) passed += (++bin)->second;
  return bin->first;
}

/// Narrower bins than 1 would draw them as spikes.
bool holdsWholeNumbers(const Histogram &histogram) {
  for (int64_t i = 0; i < std::ssize(histogram.counts); ++i)
    if (histogram.counts[i] && std::fmod(std::ldexp(histogram.first + i, histogram.exponent), 1) != 0) return false;
  return true;
}

void fillHistogram(Profile &profile, const std::vector<Sample<Histogram>> &samples, int exponent) {
  constexpr int64_t mostBins = 48;
  const bool whole =
      exponent < 0 && std::ranges::all_of(samples, [](const auto &sample) { return holdsWholeNumbers(*sample.data); });
  if (whole) exponent = 0;
  std::map<size_t, Shares> all = sharesByScenario(samples, exponent);
  int64_t low = Histogram::reach, high = -Histogram::reach;
  for (const auto &[scenario, shares] : all) {
    low = std::min(low, endOfTail(shares.begin()));
    high = std::max(high, endOfTail(shares.rbegin()));
  }
  int shift = 0;
  while ((high >> shift) - (low >> shift) >= mostBins) ++shift;
  low >>= shift;
  high >>= shift;
  profile.step = std::ldexp(1.0, exponent + shift);
  profile.start = static_cast<double>(low) * profile.step - (whole ? 0.5 : 0);
  for (const auto &[scenario, shares] : all) {
    std::vector<double> values(high - low + 1);
    for (auto [bin, share] : shares)
      if (int64_t wide = bin >> shift; wide >= low && wide <= high) values[wide - low] += share;
    profile.lines.push_back({scenario, std::move(values)});
  }
}

void fillSeries(Profile &profile, const std::vector<Sample<Series>> &samples, int exponent, int resolution) {
  struct Mean {
    double sum = 0, count = 0;
  };
  std::map<size_t, std::vector<Mean>> all;
  for (const auto &[scenario, ownExponent, series] : samples) {
    int64_t periods = int64_t{1} << (exponent - ownExponent);
    for (int64_t i = 0; i < std::ssize(series->means) / periods; ++i) {
      std::vector<Mean> &means = all[scenario];
      if (std::ssize(means) == i) means.emplace_back();
      for (int64_t own = i * periods; own < (i + 1) * periods; ++own) {
        const double weight = series->counts.empty() ? 1 / static_cast<double>(periods) : series->counts[own];
        if (weight == 0) continue;
        means[i].sum += weight * series->means[own];
        means[i].count += weight;
      }
    }
  }
  profile.step = std::ldexp(std::pow(10.0, resolution), exponent);
  for (const auto &[scenario, means] : all) {
    profile.lines.push_back({scenario});
    for (const Mean &mean : means) profile.lines.back().values.push_back(mean.sum / mean.count);
  }
}

} // namespace

bool isDrawn(size_t scenario, size_t scenarioCount) {
  constexpr size_t gaps = mostLines - 1;
  for (size_t i = 0; i <= gaps; ++i)
    if (scenario == i * (scenarioCount - 1) / gaps) return true;
  return false;
}

std::vector<Profile> poolHistograms(const Results &results) {
  Collector<Histogram> collector;
  forEachDetail(results, [&](size_t scenario, const Detail &detail) {
    for (const Histogram &histogram : detail.histograms)
      collector.add(histogram.name, histogram.byTime ? byTime : "", {scenario, histogram.exponent, &histogram});
  });
  return collector.pool(fillHistogram);
}

std::vector<Profile> poolSeries(const Results &results) {
  Collector<Series> collector;
  forEachDetail(results, [&](size_t scenario, const Detail &detail) {
    for (const Series &series : detail.series)
      collector.add(series.name, series.quantity, {scenario, detail.periodExponent, &series});
  });
  return collector.pool([&](Profile &profile, const auto &samples, int exponent) {
    fillSeries(profile, samples, exponent, results.design.resolution);
  });
}

std::vector<Profile> poolPeriods(const Results &results, const Summary &summary, const std::vector<size_t> &metrics) {
  constexpr double mostPeriods = 10'000;
  const double length = results.design.periodLength;
  const double start = results.design.cycle > 0 ? 0 : length * std::floor(results.design.warmup / length);
  std::vector<Profile> profiles;
  for (const size_t metric : metrics) {
    const std::string &name = summary.metrics()[metric];
    Profile &profile = profiles.emplace_back(Profile{name, std::string(meaningOf(name).words), start, length});
    const bool isTotal = meaningOf(name).isTotal;
    std::vector<double> row;
    for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario) {
      if (!isDrawn(scenario, results.scenarios.size())) continue;
      std::vector<Accumulator> periods;
      for (const Replication &replication : results.scenarios[scenario].replications)
        for (const Period &period : replication.periods) {
          const double place = std::round((period.start - start) / length);
          if (place < 0 || place > mostPeriods) continue;
          periods.resize(std::max(periods.size(), static_cast<size_t>(place) + 1));
          summary.spread(replication, period.values, row);
          periods[static_cast<size_t>(place)].add(isTotal ? row[metric] * length / period.measured : row[metric]);
        }
      Profile::Line &line = profile.lines.emplace_back(Profile::Line{scenario});
      for (const Accumulator &period : periods) {
        const Estimate estimate = period.estimate();
        line.values.push_back(estimate.mean);
        line.halfWidths.push_back(estimate.halfWidth);
      }
    }
  }
  return profiles;
}

} // namespace slangsim::report
