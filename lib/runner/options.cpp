#include "runner/options.h"

#include "host/failure.h"
#include "runner/option_values.h"
#include "support/spelling.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace slangsim::runner {

using host::Failure;
using host::quote;

namespace {

constexpr uint64_t mostThreads = 4096;

/// Declares options under one heading of the help.
class Group {
public:
  Group(CLI::App &app, const char *heading) : app_(app), heading_(heading) {}

  /// `take` is called for each use of the option, in order.
  void value(const char *name, const char *placeholder, const char *help,
             const std::function<void(const std::string &)> &take) {
    auto takeAll = [take](const CLI::results_t &texts) {
      for (const std::string &text : texts) take(text);
      return true;
    };
    app_.add_option(name, CLI::callback_t(takeAll), help)->type_name(placeholder)->take_all()->group(heading_);
  }

  void flag(const char *name, const char *help, bool &given) {
    app_.add_flag_callback(name, [&given] { given = true; }, help)->disable_flag_override()->group(heading_);
  }

private:
  CLI::App &app_;
  const char *heading_;
};

void addRunOptions(Group group, Options &options) {
  host::RunSettings &settings = options.settings;
  group.value("--until", "T", "End at time T, before anything due then",
              [&](auto &text) { settings.until = parseAmount("--until", text); });
  group.value("--warmup", "T", "Restart all statistics at time T",
              [&](auto &text) { settings.warmup = parseAmount("--warmup", text); });
  group.value("--seed", "N", "Seed the random numbers (default 1)",
              [&](auto &text) { settings.seed = parseCount("--seed", text, 0); });
  group.value("--set", "NAME=VALUE", "Set a param",
              [&](auto &text) { settings.params.push_back(parseAssignment("--set", text, "NAME=VALUE")); });
  group.flag("--stats", "Print the statistics after the run", options.stats);
  group.value("--replication", "K", "Run replication K (from 0) alone",
              [&](auto &text) { options.replication = parseCount("--replication", text, 0); });
  group.value("--resolution", "R", "The clock's tick, a power of ten (default 1e-9)",
              [&](auto &text) { settings.resolution = parseResolution(text); });
  group.value("--step-limit", "N", "Fail after N steps in one instant (default 100000000)",
              [&](auto &text) { settings.stepLimit = parseCount("--step-limit", text, 1); });
  group.value("--threads", "N", "Cores for isolated threads inside one run (default 1)",
              [&](auto &text) { options.threads = parseCount("--threads", text, 1, mostThreads); });
}

void addInsightOptions(Group group, insight::Options &options) {
  group.value("--trace", "FILE", "Write waveforms (.vcd) or a Perfetto timeline (.json)",
              [&](auto &text) { options.traces.push_back(text); });
  group.flag("--log", "Print events as text", options.log);
  group.value("--window", "FROM:TO", "Trace and log only these times", [&](auto &text) { parseWindow(text, options); });
  group.flag("--check-races", "Report same-time accesses whose order decides the result", options.checkRaces);
  group.value("--realtime", "SECONDS", "Take this long over each time unit",
              [&](auto &text) { options.realtime = parseAmount("--realtime", text); });
  group.value("--frames", "WHERE", "Where show draws: text, terminal, window, none, FILE.gif or FILE.png",
              [&](auto &text) { options.frames = text; });
}

void refuseLeftovers(CLI::App &app) {
  for (const std::string &word : app.remaining()) {
    if (word == "--") continue;
    if (word.size() < 2 || word[0] != '-') throw Failure("unexpected argument " + quote(word));
    std::vector<std::string> known;
    for (const CLI::Option *option : app.get_options())
      for (const std::string &name : option->get_lnames()) known.push_back("--" + name);
    std::string name = word.substr(0, word.find('='));
    std::string hint = didYouMean(name, known);
    throw Failure("unknown option " + quote(name) + (hint.empty() ? "; --help lists the options" : hint));
  }
}

} // namespace

Options parseOptions(int argc, char **argv, const std::string &program, const Compiler *compiler) {
  Options options;
  bool help = false;
  CLI::App app(compiler ? "Compiles a model in memory and runs it." : "Runs a compiled Slang model.", program);
  app.set_help_flag();
  app.allow_extras();
  Group general(app, "Options");
  general.flag("-h,--help", compiler ? "Show this help; after a model, its params too" : "Show this help", help);
  general.flag("--version", "Show the version", options.version);
  if (compiler) {
    app.add_option("model", options.modelPath, "The source file, or - for standard input")->type_name("");
    compiler->addOptions(app);
  }
  addRunOptions(Group(app, "Running"), options);
  addInsightOptions(Group(app, "Watching a single run"), options.insight);

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError &error) {
    throw Failure(error.what());
  }
  refuseLeftovers(app);
  if (help) options.help = app.help();
  if (compiler && options.modelPath.empty() && !help && !options.version)
    throw Failure("no model was given; --help shows the usage");
  return options;
}

} // namespace slangsim::runner
