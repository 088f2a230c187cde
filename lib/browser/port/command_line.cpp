// The command line of a module, for which CLI11 does not compile. It takes only the run options that the module
// honours.
#include "support/command_line.h"

#include "support/failure.h"

#include <algorithm>

namespace slangsim {

struct CommandLine::Parser {
  struct Option {
    std::string name;
    /// Empty for a flag.
    std::string placeholder;
    std::string help;
    std::function<void(const std::string &)> take;

    bool isHonoured() const {
      constexpr std::string_view honoured[] = {
          "--help",        "--version",        "--until",      "--warmup", "--seed",   "--set",       "--stats",
          "--replication", "--resolution",     "--step-limit", "--reps",   "--sweep",  "--scenarios", "--precision",
          "--show-output", "--allow-failures", "--json",       "--csv",    "--report", "--metrics",   "--period"};
      return std::ranges::count(honoured, name);
    }
  };

  std::string program;
  std::vector<Option> options;
};

CommandLine::CommandLine(const std::string &program, const std::string &) : app_(std::make_unique<Parser>(program)) {
  flag("--help", "Show this help", help_);
  flag("--version", "Show the version", version_);
}

CommandLine::~CommandLine() = default;

void CommandLine::value(const char *names, const char *placeholder, const char *help,
                        const std::function<void(const std::string &)> &take) {
  app_->options.push_back({names, placeholder, help, take});
}

void CommandLine::flag(const char *names, const char *help, bool &given) {
  value(names, "", help, [&given](const std::string &) { given = true; });
}

void CommandLine::operands(const char *, const char *, bool, std::vector<std::string> &) {}

void CommandLine::parse(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    const std::string word = argv[i], name = word.substr(0, word.find('='));
    const auto option = std::ranges::find(app_->options, name, &Parser::Option::name);
    if (option == app_->options.end()) throw Failure("unknown option " + quote(name) + "; --help lists the options");
    if (!option->isHonoured()) throw Failure(name + " is not for WebAssembly; use slang-run, or an executable");
    const bool isFlag = option->placeholder.empty(), isJoined = word != name;
    if (isFlag && isJoined) throw Failure(name + " takes no value");
    if (!isFlag && !isJoined && i + 1 == argc) throw Failure(name + " needs a value");
    option->take(isFlag ? "" : isJoined ? word.substr(name.size() + 1) : argv[++i]);
  }
}

std::string CommandLine::answer() const {
  if (version_) return "Slang " SLANGSIM_VERSION "\n";
  if (!help_) return "";
  std::string text = "Usage: " + app_->program + " [OPTIONS]\n\n";
  for (const Parser::Option &option : app_->options)
    if (option.isHonoured()) text += "  " + option.name + " " + option.placeholder + "\n      " + option.help + "\n";
  return text + "\n";
}

} // namespace slangsim
