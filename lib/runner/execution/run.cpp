#include "runner/execution/run.h"

#include "slangsim_inspect.h"
#include "support/failure.h"
#include "support/snippet.h"
#include "support/spelling.h"

#include <cmath>

namespace slangsim::execution {

bool isInteger(const slangsim_param &param) {
  const std::string_view type = param.type;
  return type == "int" || type == "long" || type == "byte";
}

bool isFloat(const slangsim_param &param) { return param.type == std::string_view("float"); }

Run::Run(const slangsim_model *model, const RunSettings &settings, uint64_t replication)
    : model_(model), run_(slangsim_create(model), slangsim_destroy) {
  if (!run_)
    throw Failure("cannot start the model: memory ran out, or it was compiled by another release", ExitRunTimeError);
  slangsim_set_seed(get(), settings.seed, replication);
  slangsim_set_resolution(get(), settings.resolution);
  if (settings.stepLimit) slangsim_set_step_limit(get(), *settings.stepLimit);
  for (const Assignment &param : settings.params) set(param, "--set");
  for (const std::string &pattern : settings.wantedMetrics)
    if (!slangsim_request_metrics(get(), pattern.c_str())) throw std::bad_alloc();
  if (settings.periodLength > 0) setPeriod(settings);
  warmup_ = ticksOf(settings.warmup, "--warmup");
  slangsim_set_warmup(get(), warmup_);
  if (settings.until) until_ = ticksOf(*settings.until, "--until");
  if (warmup_ > 0 && warmup_ >= until_)
    throw Failure("--warmup must end before --until, which counts from time 0, or nothing is measured");
}

void Run::setPeriod(const RunSettings &settings) {
  const slangsim_ticks length = ticksOf(settings.periodLength, "--period"), cycle = ticksOf(settings.cycle, "--period");
  if (cycle % length != 0) throw Failure("--period needs a cycle that is a whole number of periods");
  const double span = cycle ? settings.cycle : settings.until.value_or(0) - settings.warmup;
  if (span / settings.periodLength > int{SLANGSIM_MOST_PERIODS} || !slangsim_set_period(get(), length, cycle))
    throw Failure("--period gives more than " + std::to_string(SLANGSIM_MOST_PERIODS) +
                  " periods; make them longer, or fold them with LENGTH:CYCLE");
}

slangsim_ticks Run::ticksOf(double time, const char *option) const {
  slangsim_ticks ticks = 0;
  if (!slangsim_to_ticks(get(), time, &ticks))
    throw Failure(std::string(option) + " is past the end of the clock; choose a larger tick with --resolution");
  if (time > 0 && ticks == 0)
    throw Failure(std::string(option) + " is less than one tick; choose a smaller tick with --resolution");
  return ticks;
}

void Run::set(const Assignment &param, const char *option) {
  if (slangsim_set_param(get(), param.name.c_str(), param.value.c_str()) == SLANGSIM_PARAM_SET) return;
  std::string problem = *option ? std::string(option) + ": " : "";
  std::vector<std::string> names;
  for (size_t i = 0; i < slangsim_param_count(model_); ++i) {
    const slangsim_param &declared = *slangsim_param_at(model_, i);
    if (param.name == declared.name)
      throw Failure(problem + quote(param.value) + " is not a value for " + quote(param.name) + ", which has type " +
                    quote(declared.type) + (*declared.range_text ? " and the range " : "") + declared.range_text);
    names.emplace_back(declared.name);
  }
  std::string hint = didYouMean(param.name, names);
  if (hint.empty() && !names.empty()) hint = "; --help lists those it has";
  throw Failure(problem + "the model has no param " + quote(param.name) + hint);
}

slangsim_status Run::complete(const Advance &advance) {
  slangsim_status status = SLANGSIM_PAUSED;
  if (warmup_ > 0) {
    status = advance(warmup_);
    endedInWarmup_ = status == SLANGSIM_IDLE || status == SLANGSIM_TERMINATED;
    // Also after an early end, so that `final` blocks do not print the warm-up's figures.
    if (status == SLANGSIM_PAUSED || endedInWarmup_) slangsim_reset_statistics(get());
  }
  if (status == SLANGSIM_PAUSED) status = advance(until_);
  ranDry_ = status == SLANGSIM_IDLE && until_ != SLANGSIM_FOREVER && slangsim_now(get()) < until_;
  return status == SLANGSIM_STOPPED ? status : slangsim_finish(get());
}

std::vector<slangsim_metric> Run::metrics() const {
  std::vector<slangsim_metric> metrics(slangsim_metric_count(get()));
  for (size_t i = 0; i < metrics.size(); ++i) {
    metrics[i] = *slangsim_metric_at(get(), i);
    if (endedInWarmup_) metrics[i].value = NAN;
  }
  return metrics;
}

std::string renderDiagnostic(const slangsim_diagnostic &diagnostic, std::string_view program, bool colour) {
  const auto renderAt = [&](const slangsim_site *site, Severity severity, const char *message) {
    SourcePlace place{program};
    if (site) place = {site->file, site->line, site->column, site->length, site->line_text};
    return renderMessage(place, severity, message, colour);
  };
  std::string text =
      renderAt(diagnostic.site, diagnostic.is_error ? Severity::Error : Severity::Warning, diagnostic.message);
  for (size_t i = 0; i < diagnostic.note_count; ++i)
    text += renderAt(diagnostic.notes[i].site, Severity::Note, diagnostic.notes[i].message);
  return text;
}

} // namespace slangsim::execution
