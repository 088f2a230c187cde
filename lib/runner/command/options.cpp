#include "runner/command/options.h"

#include "runner/command/option_values.h"
#include "runner/experiment/shard.h"
#include "support/command_line.h"
#include "support/failure.h"

#include <algorithm>
#include <cstdlib>

namespace slangsim::runner {

namespace {

constexpr uint64_t mostThreads = 4096;

class OptionReader {
public:
  OptionReader(const std::string &program, const Compiler *compiler)
      : line_(program, compiler ? "Compiles a model in memory and runs it. After a model, --help lists its params."
                                : "Runs a compiled Slang model."),
        compiler_(compiler) {
    request_.program = program;
    if (compiler) {
      line_.operands("model", "The source file, or - for standard input", false, models_);
      compiler->addOptions(line_);
    }
    addRunOptions();
    addExperimentOptions();
    addResultOptions();
    addObserverOptions();
  }

  Options read(int argc, char **argv) {
    line_.parse(argc, argv);
    options_.answer = line_.answer();
    options_.listParams = line_.wantsHelp();
    if (!models_.empty() && (options_.answer.empty() || options_.listParams)) options_.modelPath = models_.front();
    if (options_.answer.empty()) {
      if (compiler_ && options_.modelPath.empty()) throw Failure("no model was given; --help shows the usage");
      checkCombination();
      settleShard();
    }
    return std::move(options_);
  }

private:
  void addRunOptions() {
    execution::RunSettings &settings = request_.settings;
    line_.heading("Running");
    line_.value("--until", "T", "End at time T, before anything due then",
                [&](auto &text) { settings.until = parseAmount("--until", text); });
    line_.value("--warmup", "T", "Restart all statistics at time T",
                [&](auto &text) { settings.warmup = parseAmount("--warmup", text); });
    line_.value("--seed", "N", "Seed the random numbers (default 1)",
                [&](auto &text) { settings.seed = parseCount("--seed", text, 0); });
    line_.value("--set", "NAME=VALUE", "Set a param",
                [&](auto &text) { settings.params.push_back(parseAssignment("--set", text, "NAME=VALUE")); });
    line_.flag("--stats", "Print the statistics after the run", options_.stats);
    line_.value("--replication", "K", "Run replication K (from 0) alone", [&](auto &text) {
      request_.firstReplication = parseCount("--replication", text, 0, results::mostReplications);
      runsAlone_ = true;
    });
    line_.value("--resolution", "R", "The clock's tick, a power of ten (default 1e-9)",
                [&](auto &text) { settings.resolution = parseResolution(text); });
    line_.value("--step-limit", "N", "Fail after N steps in one instant (default 100000000)",
                [&](auto &text) { settings.stepLimit = parseCount("--step-limit", text, 1); });
    line_.value("--threads", "N", "Cores for isolated threads inside one run (default 1)",
                [&](auto &text) { request_.threads = parseCount("--threads", text, 1, mostThreads); });
  }

  void addExperimentOptions() {
    line_.heading("Experiments");
    line_.value("--reps", "N", "Run N replications of each scenario",
                [&](auto &text) { request_.replications = parseCount("--reps", text, 1, results::mostReplications); });
    line_.value("--sweep", "NAME=VALUES", "A scenario for each of A,B,C or FROM:TO:STEP; sweeps multiply",
                [&](auto &text) {
                  request_.sweeps.push_back(parseAssignment("--sweep", text, "NAME=A,B,C or NAME=FROM:TO:STEP"));
                });
    line_.value("--precision", "METRIC=P%", "Replicate until the interval is this narrow, up to --reps (default 1000)",
                [&](auto &text) { request_.precisions.push_back(parsePrecision(text)); });
    line_.value("--jobs", "N", "Run N replications at once (default: all cores)",
                [&](auto &text) { request_.jobs = parseCount("--jobs", text, 1, mostThreads); });
    line_.flag("--show-output", "Print what the replications print", request_.showOutput);
    line_.value("--shard", "K/N|auto", "Run part K (from 1) of N; auto asks Slurm or MPI",
                [&](auto &text) { shard_ = text; });
    line_.flag("--allow-failures", "Exit with 0 though replications fail, so that mpirun lets other shards finish",
               request_.allowFailures);
    line_.flag("--resume", "Go on from where the same command was stopped", request_.resume);
  }

  void addResultOptions() {
    auto add = [&](const char *option, report::Format format, const char *help) {
      line_.value(option, "FILE", help, [=, this](auto &path) { request_.outputs.add({format, option, path}); });
    };
    line_.heading("Results (- is standard output, and {shard} is the shard's number)");
    add("--json", report::Format::Json, "Write everything, for scripts and slang-report");
    add("--csv", report::Format::Csv, "Write a row for each replication");
    add("--report", report::Format::Html, "Write an HTML report with charts");
  }

  void addObserverOptions() {
    observer::ObserverOptions &observer = options_.observer;
    line_.heading("Watching a single run");
    line_.value("--trace", "FILE", "Write waveforms (.vcd) or a Perfetto timeline (.json)",
                [&](auto &text) { observer.traces.push_back(text); });
    line_.flag("--log", "Print events as text", observer.log);
    line_.value("--window", "FROM:TO", "Trace and log only these times",
                [&](auto &text) { parseWindow(text, observer); });
    line_.flag("--check-races", "Report same-time accesses whose order decides the result", observer.checkRaces);
    line_.value("--realtime", "SECONDS", "Take this long over each time unit",
                [&](auto &text) { observer.realtime = parseAmount("--realtime", text); });
    line_.value("--frames", "WHERE", "Where show draws: text, terminal, window, none, FILE.gif or FILE.png",
                [&](auto &text) { observer.frames = text; });
  }

  static const char *firstGiven(std::initializer_list<std::pair<bool, const char *>> options) {
    for (auto [given, name] : options)
      if (given) return name;
    return nullptr;
  }

  void checkCombination() {
    const observer::ObserverOptions &observer = options_.observer;
    const char *many = firstGiven({{request_.replications.has_value(), "--reps"},
                                   {!request_.sweeps.empty(), "--sweep"},
                                   {!request_.precisions.empty(), "--precision"},
                                   {shard_.has_value(), "--shard"},
                                   {request_.resume, "--resume"}});
    const char *watch = firstGiven({{!observer.traces.empty(), "--trace"},
                                    {observer.log, "--log"},
                                    {observer.checkRaces, "--check-races"},
                                    {observer.realtime.has_value(), "--realtime"},
                                    {!observer.frames.empty() && observer.frames != "none", "--frames"},
                                    {observer.from || observer.to, "--window"}});
    // Adding --replication to an experiment's command picks one of its replications.
    options_.isExperiment = many && !runsAlone_;
    if (runsAlone_) checkAlone();
    if (options_.isExperiment && watch)
      throw Failure(std::string(watch) + " watches a single run, and " + many +
                    " asks for an experiment; pick one run with --replication K");
    if ((observer.from || observer.to) && observer.traces.empty() && !observer.log)
      throw Failure("--window has nothing to limit; add --trace or --log");
    const std::vector<report::Output> &outputs = request_.outputs.all();
    if (request_.resume && std::none_of(outputs.begin(), outputs.end(), std::mem_fn(&report::Output::isFile)))
      throw Failure("--resume needs the file that the experiment was writing; add its --json, --csv or --report");
  }

  void checkAlone() {
    const char *clash = firstGiven(
        {{!request_.sweeps.empty(), "--sweep"}, {shard_.has_value(), "--shard"}, {request_.resume, "--resume"}});
    if (clash)
      throw Failure(std::string("--replication is a single run, so it cannot go with ") + clash +
                    (request_.sweeps.empty() ? "" : "; pick the scenario with --set"));
    if (request_.replications && request_.firstReplication >= *request_.replications)
      throw Failure("--replication counts from 0, so it must be less than --reps");
    request_.replications.reset();
    request_.precisions.clear();
  }

  void settleShard() {
    if (shard_) request_.shard = experiment::findShard(*shard_, [](const char *name) { return std::getenv(name); });
    for (const report::Output &output : request_.outputs.all())
      if (shard_ == "auto" && request_.shard->count > 1 && output.isFile() &&
          output.path.find("{shard}") == std::string::npos)
        throw Failure("every shard would write " + quote(output.path) + "; put {shard} in the name");
    request_.outputs.numberShard(request_.shard ? request_.shard->number : 1);
  }

  CommandLine line_;
  const Compiler *compiler_;
  Options options_;
  experiment::Request &request_ = options_.request;
  std::vector<std::string> models_;
  std::optional<std::string> shard_;
  bool runsAlone_ = false;
};

} // namespace

Options parseOptions(int argc, char **argv, const std::string &program, const Compiler *compiler) {
  return OptionReader(program, compiler).read(argc, argv);
}

} // namespace slangsim::runner
