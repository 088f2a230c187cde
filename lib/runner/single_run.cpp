#include "runner/single_run.h"

#include "host/failure.h"
#include "host/step_pool.h"
#include "host/supervisor.h"
#include "host/thread.h"
#include "slangsim_inspect.h"
#include "support/snippet.h"

#include <cmath>
#include <cstring>
#include <exception>

namespace slangsim::runner {

namespace {

std::string statisticsTable(const std::vector<slangsim_metric> &metrics) {
  int width = 6;
  for (const auto &metric : metrics) width = std::max(width, static_cast<int>(std::strlen(metric.name)));
  auto row = [&](std::string name, const std::string &value) {
    name.resize(width + 2, ' ');
    return name + value + "\n";
  };
  std::string table = row("metric", "value");
  for (const auto &metric : metrics) {
    char text[400];
    std::snprintf(text, sizeof text, metric.value == std::floor(metric.value) ? "%.0f" : "%.6g", metric.value);
    table += row(metric.name, std::isnan(metric.value) ? "missing" : text);
  }
  return table;
}

class SingleRun {
public:
  SingleRun(const slangsim_model *model, const Options &options, host::Console &console)
      : options_(options), console_(console), supervisor_(console), run_(model, options.settings, options.replication) {
  }

  /// Runs the model on a thread of its own, while this one stays free to answer signals.
  int supervise() {
    int status = ExitSuccess;
    std::exception_ptr error;
    std::atomic<bool> done = false;
    {
      auto body = [&] {
        try {
          status = simulate();
        } catch (...) {
          error = std::current_exception();
        }
        done = true;
        supervisor_.wake();
      };
      host::DeepThread thread(body, options_.threads);
      while (!done) {
        supervisor_.doze();
        if (supervisor_.interrupted() || console_.failed()) slangsim_stop(run_.get());
        if (supervisor_.outOfPatience() && !leftModel_) supervisor_.surrender();
      }
    }
    if (error) std::rethrow_exception(error);
    return status;
  }

private:
  int simulate() {
    host::StepPool pool(options_.threads, options_.threads);
    pool.serve(run_.get());
    connect();
    slangsim_status status = run_.complete([&](slangsim_ticks limit) { return slangsim_advance(run_.get(), limit); });
    leftModel_ = true;
    if (status == SLANGSIM_FAILED) return ExitRunTimeError;
    if (status != SLANGSIM_STOPPED) report();
    return ExitSuccess;
  }

  void connect() {
    auto print = [](void *console, const char *text, size_t size) {
      return static_cast<host::Console *>(console)->write({text, size});
    };
    auto complain = [](void *console, const slangsim_diagnostic *diagnostic) {
      static_cast<host::Console *>(console)->complain(host::renderDiagnostic(*diagnostic, standardErrorHasColour()));
    };
    slangsim_on_output(run_.get(), print, &console_);
    slangsim_on_diagnostic(run_.get(), complain, &console_);
  }

  void report() {
    if (run_.endedInWarmup()) {
      char time[SLANGSIM_TIME_TEXT_SIZE];
      slangsim_time_text(run_.get(), slangsim_now(run_.get()), time);
      std::string message =
          std::string("the run ended at time ") + time + ", before its warm-up was over, so its statistics are missing";
      console_.complain(renderMessage({"slang-run"}, Severity::Warning, message, standardErrorHasColour()));
    }
    if (options_.stats) console_.write(statisticsTable(run_.metrics()));
  }

  const Options &options_;
  host::Console &console_;
  host::Supervisor supervisor_;
  host::Run run_;
  std::atomic<bool> leftModel_ = false;
};

} // namespace

int runOnce(const slangsim_model *model, const Options &options, host::Console &console) {
  return SingleRun(model, options, console).supervise();
}

} // namespace slangsim::runner
