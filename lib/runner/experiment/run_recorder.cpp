#include "runner/experiment/run_recorder.h"

#include "runner/report/notices.h"
#include "runner/results/text.h"
#include "slangsim_inspect.h"
#include "support/number_text.h"

#include <algorithm>
#include <unordered_set>

namespace slangsim::experiment {

using namespace results;

namespace {

/// The folder is left out, as it depends on where the command was given.
std::string placeOf(const slangsim_site *site) {
  if (!site) return "";
  std::string file = validUtf8(site->file);
  return file.substr(file.rfind('/') + 1) + ":" + std::to_string(site->line) + ":" + std::to_string(site->column);
}

/// Names that differ only in malformed bytes must still be told apart.
MetricNames namesOf(const std::vector<slangsim_metric> &metrics) {
  std::vector<std::string> names;
  std::unordered_set<std::string> taken;
  for (const slangsim_metric &metric : metrics) {
    std::string name = validUtf8(metric.name);
    while (!taken.insert(name).second) name += '\'';
    names.push_back(name);
  }
  return std::make_shared<const std::vector<std::string>>(std::move(names));
}

template <class Item> bool contains(const std::vector<Item> &items, const Item &item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

} // namespace

std::string unmetText(const slangsim_site &requirement) {
  return "the params do not meet the model's require(" + validUtf8(requirement.text) + ") at " + placeOf(&requirement);
}

RunRecorder::RunRecorder(execution::Run &run, DataSource &data, Setup setup)
    : run_(run), data_(data), setup_(std::move(setup)), record_{setup_.index} {
  slangsim_on_diagnostic(
      run.get(), [](void *self, const slangsim_diagnostic *what) { static_cast<RunRecorder *>(self)->hear(*what); },
      this);
  slangsim_on_column(
      run.get(), [](void *self, slangsim_column *column) { static_cast<RunRecorder *>(self)->serve(*column); }, this);
  slangsim_on_sheet(
      run.get(), [](void *self, slangsim_sheet *sheet) { static_cast<RunRecorder *>(self)->serve(*sheet); }, this);
}

std::optional<Replication> RunRecorder::record(const execution::Run::Advance &advance, MetricNames &recent) {
  if (setup_.detailPeriods) slangsim_keep_distributions(run_.get());
  DetailSampler sampler(run_.get(), setup_.detailPeriods);
  slangsim_status status = setup_.detailPeriods
                               ? run_.complete([&](slangsim_ticks limit) { return sampler.advance(limit, advance); })
                               : run_.complete(advance);
  if (status == SLANGSIM_STOPPED) return std::nullopt;
  if (status == SLANGSIM_RULED_OUT) {
    record_.error =
        Message{placeOf(slangsim_unmet_requirement(run_.get())),
                "'require' is false here, but was not when the scenario was planned; it should depend only on params"};
    return std::move(record_);
  }
  if (status == SLANGSIM_FAILED) {
    if (!record_.error) record_.error = Message{"", "the run failed"};
    return std::move(record_);
  }
  warnOfEarlyEnd();
  takeMetrics(recent);
  if (!run_.endedInWarmup()) takePeriods();
  if (setup_.detailPeriods) record_.detail = std::make_shared<const Detail>(sampler.detail());
  return std::move(record_);
}

void RunRecorder::warnOfEarlyEnd() {
  const auto time = [&](slangsim_ticks ticks) { return decimalText(ticks, slangsim_resolution(run_.get())); };
  const slangsim_ticks end = slangsim_now(run_.get());
  std::string message;
  if (run_.endedInWarmup())
    message = "the run ended at time " + time(end) + ", before its warm-up was over, so its statistics are missing";
  else if (run_.ranDry() && setup_.reported && slangsim_metric_count(run_.get()) > 0)
    message = "nothing was left to happen after time " + time(end) + ", so the statistics cover " +
              time(run_.warmup()) + " to " + time(end) + ", not to --until " + time(run_.until()) +
              "; to measure to the end, add 'init { #" + numberText(slangsim_to_time(run_.get(), run_.until())) +
              "; }' to main";
  if (!message.empty()) hear({.message = message.c_str()});
}

void RunRecorder::hear(const slangsim_diagnostic &diagnostic) {
  constexpr size_t mostWarnings = 10;
  Message message{placeOf(diagnostic.site), validUtf8(diagnostic.message),
                  execution::renderDiagnostic(diagnostic, setup_.program, setup_.colour)};
  if (setup_.onMessage) setup_.onMessage(message);
  std::vector<Message> &warnings = record_.warnings;
  auto alike = [&](const Message &other) { return report::kindOf(other) == report::kindOf(message); };
  if (diagnostic.is_error) {
    if (!record_.error) record_.error = std::move(message);
  } else if ((warnings.size() < mostWarnings || !diagnostic.site) &&
             std::none_of(warnings.begin(), warnings.end(), alike)) {
    warnings.push_back(std::move(message));
  }
}

template <class Request> void RunRecorder::serve(Request &request) {
  const DataColumn &data = data_.read(request);
  if (!contains(record_.data, data) && !(setup_.knownData && contains(*setup_.knownData, data)))
    record_.data.push_back(data);
}

void RunRecorder::takeMetrics(MetricNames &recent) {
  std::vector<slangsim_metric> metrics = run_.metrics();
  auto named = [](const slangsim_metric &metric, const std::string &name) { return name == metric.name; };
  if (!recent || !std::equal(metrics.begin(), metrics.end(), recent->begin(), recent->end(), named))
    recent = namesOf(metrics);
  record_.names = recent;
  record_.values.reserve(metrics.size());
  for (const slangsim_metric &metric : metrics) record_.values.push_back(metric.value);
  record_.resultCount = slangsim_result_count(run_.get());
  for (size_t i = 0; i < slangsim_omission_count(run_.get()); ++i)
    record_.omissions.push_back(validUtf8(slangsim_omission_at(run_.get(), i)));
}

void RunRecorder::takePeriods() {
  const slangsim_run *run = run_.get();
  for (size_t i = 0; i < slangsim_period_count(run); ++i) {
    const slangsim_period &period = *slangsim_period_at(run, i);
    record_.periods.push_back({slangsim_to_time(run, period.start),
                               slangsim_to_time(run, period.measured),
                               {period.values, period.values + record_.values.size()}});
  }
}

} // namespace slangsim::experiment
