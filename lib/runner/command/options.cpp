#include "runner/command/options.h"

#include "runner/command/option_values.h"
#include "runner/experiment/shard.h"
#include "runner/results/invocation.h"
#include "runner/results/text.h"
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
    line_.flag("--describe", "Print the model's params and tables as JSON, in place of a run", options_.describe);
    addRunOptions();
    addExperimentOptions();
    addGoalOptions();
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
      settleGoal();
      checkCombination();
      settleShard();
      wantMetrics();
    }
    return std::move(options_);
  }

  bool has(const std::string &name) const { return line_.has(name); }

private:
  void addRunOptions() {
    execution::RunSettings &settings = request_.settings;
    line_.heading("Running");
    line_.value("--until", "T", "End at time T, before anything due then",
                [&](auto &text) { settings.until = parseAmount("--until", text); });
    line_.value("--warmup", "T|auto", "Restart all statistics at time T; auto chooses it from pilot runs",
                [&](auto &text) {
                  request_.pilot = text == "auto" ? std::optional(results::Pilot()) : std::nullopt;
                  settings.warmup = request_.pilot ? 0 : parseAmount("--warmup", text);
                });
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
    line_.value("--scenarios", "FILE", "A scenario for each row of a CSV file: params, and perhaps a label",
                [&](auto &path) { request_.scenarioFile = path; });
    line_.value("--precision", "METRIC=P%", "Replicate until the interval is this narrow, up to --reps (default 1000)",
                [&](auto &text) { request_.precisions.push_back(parsePrecision(text)); });
    line_.value("--jobs", "N", "Run N replications at once (default: all cores)",
                [&](auto &text) { request_.jobs = parseCount("--jobs", text, 1, mostThreads); });
    line_.flag("--show-output", "Print what the replications print", request_.showOutput);
    line_.flag("--progress", "Show progress even if standard error is not a terminal", request_.forcesProgress);
    line_.value("--shard", "K/N|auto", "Run part K (from 1) of N; auto asks Slurm or MPI",
                [&](auto &text) { shard_ = text; });
    line_.flag("--allow-failures", "Exit with 0 though replications fail, so that mpirun lets other shards finish",
               request_.allowFailures);
    line_.flag("--resume", "Go on from where the same command was stopped", request_.resume);
  }

  void addGoalOptions() {
    auto aim = [&](bool maximize) {
      return [=, this](const std::string &metric) {
        if (!goal_.metric.empty())
          throw Failure("a search has one --minimize or --maximize; bound other metrics with --subject-to");
        goal_.metric = results::validUtf8(metric);
        goal_.maximize = maximize;
      };
    };
    line_.heading("Finding the best scenario");
    line_.value("--minimize", "METRIC", "Find the scenario with the lowest mean", aim(false));
    line_.value("--maximize", "METRIC", "Find the scenario with the highest mean", aim(true));
    line_.value("--within", "D", "With 95% confidence, it is within D of the best", [&](auto &text) {
      goal_.within = parseAmount("--within", text);
      if (goal_.within == 0)
        throw Failure("--within needs a number above zero, since no number of runs can break a tie");
    });
    line_.value("--subject-to", "METRIC<=X", "Only among those whose mean meets this bound, or one with >=",
                [&](auto &text) { goal_.constraints.push_back(parseConstraint(text)); });
  }

  void addResultOptions() {
    auto add = [&](const char *option, report::Format format, const char *help) {
      line_.value(option, "FILE", help, [=, this](auto &path) { request_.outputs.add({format, option, path}); });
    };
    line_.heading("Results (- is standard output, and {shard} is the shard's number)");
    add("--json", report::Format::Json, "Write everything, for scripts and slang-report");
    add("--csv", report::Format::Csv, "Write a row for each replication");
    add("--report", report::Format::Html, "Write an HTML report with charts");
    add("--text", report::Format::Text, "Write the table, which is then not printed");
    line_.value("--tables", "DIR", "Write DIR/NAME.csv for each table of emit, and for periods",
                [&](auto &folder) { options_.tables = folder; });
    line_.value("--metrics", "A,B*", "Show only these metrics, in this order; JSON keeps all",
                [&](auto &text) { request_.metrics = results::metricPatterns(text); });
    line_.value("--period", "LENGTH[:CYCLE]", "Also take each metric by period, folded over the cycle",
                [&](auto &text) { parsePeriod(text, request_.settings); });
  }

  void addObserverOptions() {
    observer::ObserverOptions &observer = options_.observer;
    line_.heading("Watching a single run");
    line_.value("--trace", "FILE", "Write waveforms (.vcd), a Perfetto timeline (.json) or an event log (.csv)",
                [&](auto &text) { observer.traces.push_back(text); });
    line_.value("--animate", "FILE.html", "Write a page that plays the run",
                [&](auto &path) { observer.animation = path; });
    line_.flag("--log", "Print events as text", observer.log);
    line_.value("--window", "FROM:TO", "Trace, animate and log only these times",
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

  void settleGoal() {
    if (goal_.metric.empty()) {
      if (const char *part = firstGiven({{goal_.within > 0, "--within"}, {!goal_.constraints.empty(), "--subject-to"}}))
        throw Failure(std::string(part) + " needs --minimize or --maximize");
      return;
    }
    if (runsAlone_) return;
    const std::string option = goal_.maximize ? "--maximize" : "--minimize";
    if (request_.sweeps.empty() && !request_.scenarioFile)
      throw Failure(option + " needs scenarios to choose among; add --sweep or --scenarios");
    if (goal_.within == 0)
      throw Failure(option + " needs --within D: the smallest difference in " + quote(goal_.metric) +
                    " that matters to you");
    if (shard_)
      throw Failure(
          option +
          " cannot go with --shard, since each round depends on all the results before it; use --jobs on one machine");
    if (!request_.precisions.empty())
      throw Failure(option + " cannot go with --precision; --within decides how many replications it takes");
    if (request_.replications == 1)
      throw Failure(option + " needs --reps of at least 2, which is the most that it may take");
    request_.goal = goal_;
  }

  void checkCombination() {
    const observer::ObserverOptions &observer = options_.observer;
    const char *many = firstGiven({{request_.replications.has_value(), "--reps"},
                                   {!request_.sweeps.empty(), "--sweep"},
                                   {request_.scenarioFile.has_value(), "--scenarios"},
                                   {!request_.precisions.empty(), "--precision"},
                                   {shard_.has_value(), "--shard"},
                                   {request_.resume, "--resume"}});
    const char *watch = firstGiven({{!observer.traces.empty(), "--trace"},
                                    {observer.animation.has_value(), "--animate"},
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
    if ((observer.from || observer.to) && observer.traces.empty() && !observer.animation && !observer.log)
      throw Failure("--window has nothing to limit; add --trace, --animate or --log");
    const std::vector<report::Output> &outputs = request_.outputs.all();
    if (request_.resume && !options_.tables &&
        std::none_of(outputs.begin(), outputs.end(), std::mem_fn(&report::Output::isFile)))
      throw Failure("--resume needs the file that the experiment was writing; add its --json, --csv or --report");
    if (request_.settings.periodLength > 0 && !options_.tables && !request_.outputs.have(report::Format::Json) &&
        !request_.outputs.have(report::Format::Html))
      throw Failure("--period has nowhere to put the periods; add --tables, --report or --json");
  }

  void checkAlone() {
    const char *clash = firstGiven({{!request_.sweeps.empty(), "--sweep"},
                                    {request_.scenarioFile.has_value(), "--scenarios"},
                                    {shard_.has_value(), "--shard"},
                                    {request_.resume, "--resume"}});
    if (clash)
      throw Failure(std::string("--replication is a single run, so it cannot go with ") + clash +
                    (request_.sweeps.empty() && !request_.scenarioFile ? "" : "; pick the scenario with --set"));
    if (request_.replications && request_.firstReplication >= *request_.replications)
      throw Failure("--replication counts from 0, so it must be less than --reps");
    request_.replications.reset();
    request_.precisions.clear();
  }

  /// A further metric is taken only if an option names it.
  void wantMetrics() {
    std::vector<std::string> &wanted = request_.settings.wantedMetrics = request_.metrics;
    for (const results::Precision &rule : request_.precisions) wanted.push_back(rule.metric);
    if (!goal_.metric.empty()) wanted.push_back(goal_.metric);
    for (const results::Constraint &constraint : goal_.constraints) wanted.push_back(constraint.metric);
  }

  void settleShard() {
    if (shard_) request_.shard = experiment::findShard(*shard_, [](const char *name) { return std::getenv(name); });
    auto checkApart = [&](const std::string &path) {
      if (shard_ == "auto" && request_.shard->count > 1 && path.find("{shard}") == std::string::npos)
        throw Failure("every shard would write " + quote(path) + "; put {shard} in the name");
    };
    for (const report::Output &output : request_.outputs.all())
      if (output.isFile()) checkApart(output.path);
    const uint64_t number = request_.shard ? request_.shard->number : 1;
    request_.outputs.numberShard(number);
    if (!options_.tables) return;
    checkApart(*options_.tables);
    report::numberShard(*options_.tables, number);
  }

  CommandLine line_;
  const Compiler *compiler_;
  Options options_;
  experiment::Request &request_ = options_.request;
  std::vector<std::string> models_;
  std::optional<std::string> shard_;
  results::Goal goal_;
  bool runsAlone_ = false;
};

} // namespace

Options parseOptions(int argc, char **argv, const std::string &program, const Compiler *compiler) {
  return OptionReader(program, compiler).read(argc, argv);
}

std::string paramsHelp(const slangsim_model *model) {
  std::string name = slangsim_model_name(model);
  if (slangsim_param_count(model) == 0) return name + " has no params.\n";
  std::string text = "Params of " + name + ", for --set and --sweep:\n";
  for (size_t i = 0; i < slangsim_param_count(model); ++i) {
    const slangsim_param &param = *slangsim_param_at(model, i);
    text += std::string("  ") + param.type + " " + param.name + " = " + param.default_text;
    if (*param.range_text) text += std::string(" in ") + param.range_text;
    text += *param.description ? std::string("  // ") + param.description + "\n" : "\n";
  }
  return text;
}

bool isRunOption(const std::string &name) { return OptionReader("", nullptr).has(name); }

} // namespace slangsim::runner
