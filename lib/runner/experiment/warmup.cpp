#include "runner/experiment/warmup.h"

#include "runner/experiment/progress.h"
#include "runner/experiment/workers.h"
#include "runner/report/profiles.h"
#include "runner/results/invocation.h"
#include "runner/results/text.h"
#include "support/failure.h"
#include "support/number_text.h"
#include "support/plural.h"
#include "support/snippet.h"

#include <algorithm>
#include <utility>

namespace slangsim::experiment {

using namespace results;

namespace {

constexpr uint64_t pilotCount = 20;
constexpr slangsim_ticks pilotPeriods = 1000;
constexpr size_t batchSize = 5, fewestBatches = 8;

struct Batch {
  size_t start;
  double mean;
};

std::vector<Batch> batchesOf(const std::vector<double> &values) {
  std::vector<Batch> batches;
  size_t start = 0, size = 0;
  double sum = 0;
  for (size_t i = 0; i < values.size(); ++i) {
    if (!std::isfinite(values[i])) continue;
    sum += values[i];
    if (++size < batchSize) continue;
    batches.push_back({std::exchange(start, i + 1), std::exchange(sum, 0) / batchSize});
    size = 0;
  }
  return batches;
}

/// The pilots have replications of their own, so that the experiment's are not cut to suit their luck.
Results runPilots(const slangsim_model *model, Request request, Console &console) {
  request.showOutput = false;
  request.settings.periodLength = 0;
  DataSource data;
  const Plan plan(model, request, data);
  Results blank{.design = {.replications = 0, .resolution = request.settings.resolution},
                .scenarios = plan.blank().scenarios};
  Ledger ledger(blank, false);
  for (size_t scenario = 0; scenario < blank.scenarios.size(); ++scenario)
    if (report::isDrawn(scenario, blank.scenarios.size()))
      ledger.want(scenario, mostReplications, mostReplications + pilotCount);
  execution::Supervisor supervisor(console);
  Progress progress(console, request, {});
  progress.describe("choosing the warm-up");
  Workers workers({request, plan, data, supervisor, {}, [](Task) { return pilotPeriods; }}, ledger);
  while (workers.working() && !supervisor.interrupted()) {
    supervisor.doze();
    if (progress.due()) progress.draw(workers.counts());
  }
  Results results = workers.close().results;
  results.design = plan.blank().design;
  return results;
}

[[noreturn]] void failForLackOfData(const Results &pilots) {
  for (const Scenario &scenario : pilots.scenarios)
    for (const Replication &replication : scenario.replications)
      if (const auto &error = replication.error)
        throw Failure("--warmup auto: a pilot run failed" + (error->place.empty() ? "" : " at " + error->place) + ": " +
                          error->text,
                      ExitRunTimeError);
  throw Failure("--warmup auto has too little to judge by: the run is too short, or has no tally, gauge, level, "
                "resource or channel");
}

/// To two digits.
double roundedUp(double time) {
  const double near = rounded(time, 2);
  return near >= time ? near : rounded(near + std::pow(10.0, std::floor(std::log10(time)) - 1), 2);
}

std::string choiceText(const Results &pilots, const Request &request) {
  const size_t scenarios = pilots.scenarios.size();
  std::string text = "--warmup auto chose " + numberText(request.settings.warmup) + ", by MSER-5 on " +
                     counted(pilotCount, "pilot run");
  if (scenarios > report::mostLines)
    text += " of each of " + std::to_string(report::mostLines) + " of the " + counted(scenarios, "scenario");
  else if (scenarios > 1)
    text += " of each scenario";
  const Pilot &pilot = *request.pilot;
  return pilot.slowest.empty() || !pilot.unsettled.empty() ? text : text + "; the last to settle is " + pilot.slowest;
}

} // namespace

std::optional<size_t> truncationOf(const std::vector<double> &values) {
  const std::vector<Batch> batches = batchesOf(values);
  Accumulator rest;
  size_t best = 0;
  double least = HUGE_VAL;
  for (size_t first = batches.size(); first-- > 0;) {
    rest.add(batches[first].mean);
    // The last few batches can agree by chance.
    if (4 * rest.count() < batches.size()) continue;
    const auto n = static_cast<double>(rest.count());
    if (const double error = rest.estimateWith(std::sqrt((n - 1) / n)).halfWidth; error <= least) {
      least = error;
      best = first;
    }
  }
  if (2 * best > batches.size()) return std::nullopt;
  return best == 0 ? 0 : batches[best].start;
}

void chooseWarmup(const slangsim_model *model, Request &request, Console &console) {
  const Results pilots = runPilots(model, request, console);
  Pilot pilot;
  double warmup = 0, shortest = HUGE_VAL;
  for (const report::Profile &profile : report::poolSeries(pilots))
    for (const auto &[scenario, values, halfWidths] : profile.lines) {
      if (batchesOf(values).size() < fewestBatches) continue;
      shortest = std::min(shortest, static_cast<double>(values.size()) * profile.step);
      const std::string name =
          quote(profile.name) + " (" + profile.quantity + ")" + withScenario(pilots.design, pilots.scenarios[scenario]);
      const std::optional<size_t> dropped = truncationOf(values);
      if (!dropped) {
        pilot.unsettled.push_back(name);
      } else if (const double time = static_cast<double>(*dropped) * profile.step; time > warmup) {
        warmup = time;
        pilot.slowest = name;
      }
    }
  if (shortest == HUGE_VAL) failForLackOfData(pilots);
  if (!pilot.unsettled.empty()) warmup = std::max(warmup, shortest / 2);
  request.settings.warmup = roundedUp(warmup);
  request.pilot = pilot;
  console.complain(
      renderMessage({request.program}, Severity::Note, choiceText(pilots, request), standardErrorHasColour()));
}

} // namespace slangsim::experiment
