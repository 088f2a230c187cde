#include "browser/module/session.h"

#include "runner/report/profiles.h"
#include "runner/results/invocation.h"
#include "support/failure.h"

namespace slangsim::browser {

Session::Session(const slangsim_model *model, runner::Options given)
    : options(std::move(given)), plan(model, request, data), ledger(plan.blank(), request.showOutput) {}

std::optional<results::Replication> Session::replicate(experiment::Task task, bool isDrawn,
                                                       const std::function<void(slangsim_run *)> &attach,
                                                       std::function<void(const results::Message &)> onMessage) {
  execution::Run run = plan.start(task.scenario, task.index);
  if (attach) attach(run.get());
  const bool isReported =
      options.isExperiment || options.stats || !request.metrics.empty() || !request.outputs.all().empty();
  experiment::RunRecorder recorder(run, data,
                                   {.index = task.index,
                                    .detailPeriods = isDrawn ? experiment::drawnPeriods : 0,
                                    .reported = isReported,
                                    .program = request.program,
                                    .knownData = &plan.blank().data,
                                    .onMessage = std::move(onMessage)});
  auto record = recorder.record([&](slangsim_ticks limit) { return slangsim_advance(run.get(), limit); }, recent_);
  if (record) plan.checkParams(task.scenario, run.get());
  return record;
}

bool Session::isDrawn(experiment::Task task) const {
  return task.index < experiment::watchedReplications && report::isDrawn(task.scenario, plan.blank().scenarios.size());
}

runner::Options readOptions(int argc, char **argv, const std::string &program) {
  runner::Options options = runner::parseOptions(argc, argv, program, nullptr);
  if (options.request.pilot)
    throw Failure("--warmup auto is not for WebAssembly; let slang-run choose, and give its choice");
  options.request.modelCommand = results::shellWord(argv[0]);
  return options;
}

void onOutput(slangsim_run *run, std::function<bool(std::string_view)> &write) {
  using Write = std::function<bool(std::string_view)>;
  slangsim_on_output(
      run, [](void *user, const char *text, size_t size) { return (*static_cast<Write *>(user))({text, size}); },
      &write);
}

} // namespace slangsim::browser
