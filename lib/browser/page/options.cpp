#include "browser/page/options.h"

#include "runner/command/option_values.h"
#include "support/failure.h"

namespace slangsim::browser {

namespace {

struct RunOption {
  const char *name, *placeholder, *help;
  bool isFixed = false;
};

constexpr RunOption honoured[] = {{"--set", "NAME=VALUE", "A param's first value"},
                                  {"--sweep", "NAME=VALUES", "A param's control takes several values, at first these"},
                                  {"--scenarios", "FILE", "Pin a scenario for each row of a CSV file"},
                                  {"--reps", "N", "Replications of each scenario (default 100)"},
                                  {"--until", "T", "The end time"},
                                  {"--warmup", "T", "The warm-up"},
                                  {"--seed", "N", "The seed"},
                                  {"--jobs", "N", "The most replications at once"},
                                  {"--precision", "METRIC=P%", "Replicate until the interval is this narrow", true},
                                  {"--metrics", "A,B*", "Show only these metrics", true},
                                  {"--period", "LENGTH[:CYCLE]", "Also show each metric by period", true},
                                  {"--resolution", "R", "The clock's tick", true},
                                  {"--step-limit", "N", "Fail after N steps in one instant", true}};

} // namespace

PageOptions::PageOptions(CommandLine &line) {
  const auto add = [&](const RunOption &option, const std::function<void(const std::string &)> &take) {
    line.value(option.name, option.placeholder, option.help, [=, this](const std::string &text) {
      if (firstGiven_.empty()) firstGiven_ = option.name;
      take(text);
    });
  };
  line.heading("For --emit=html (run options become the page's defaults)");
  add({"--embed", "FILE", "Put a data file in the page, besides those that are found"},
      [this](const std::string &path) { embedded_.push_back(path); });
  for (const RunOption &option : honoured)
    add(option, [&option, this](const std::string &text) {
      words_.insert(words_.end(), {option.name, text});
      if (option.isFixed) fixed_.insert(fixed_.end(), {option.name, text});
    });
  add({"--window", "FROM:TO", "Animate only these times"},
      [this](const std::string &text) { runner::parseWindow(text, window_); });
  line.onUnknown([](const std::string &name) {
    if (runner::isRunOption(name))
      throw Failure(name + " is a run option that no page can honour; give it to slang-run, or to an executable");
  });
}

runner::Options PageOptions::read() const {
  // A page keeps all results, as --json does.
  std::vector<std::string> words = {"slang-llc", "--json", "-"};
  words.insert(words.end(), words_.begin(), words_.end());
  std::vector<char *> arguments;
  arguments.reserve(words.size());
  for (std::string &word : words) arguments.push_back(word.data());
  runner::Options options =
      runner::parseOptions(static_cast<int>(arguments.size()), arguments.data(), words[0], nullptr);
  experiment::Request &request = options.request;
  if (request.pilot) throw Failure("no page can honour --warmup auto; let slang-run choose, and give its choice");
  if (!request.replications) request.replications = request.precisions.empty() ? 100 : 1000;
  options.observer = window_;
  return options;
}

} // namespace slangsim::browser
