#include "support/command_line.h"

#include "support/failure.h"
#include "support/letter_case.h"
#include "support/spelling.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace slangsim {

namespace {

void refuseLeftovers(CLI::App &app, const std::function<void(const std::string &)> &onUnknown) {
  std::vector<std::string> words = app.remaining();
  std::erase(words, "--");
  if (words.empty()) return;
  auto option = std::find_if(words.begin(), words.end(), [](auto &word) { return word.size() > 1 && word[0] == '-'; });
  if (option == words.end()) throw Failure("unexpected argument " + quote(words.front()));
  std::vector<std::string> known;
  for (const CLI::Option *declared : app.get_options())
    for (const std::string &name : declared->get_lnames()) known.push_back("--" + name);
  std::string name = option->substr(0, option->find('=')), hint = didYouMean(name, known);
  if (onUnknown) onUnknown(name);
  throw Failure("unknown option " + quote(name) + (hint.empty() ? "; --help lists the options" : hint));
}

/// CLI11 says "--until: 1 required T missing".
std::string reworded(const CLI::ParseError &error) {
  std::string message = error.what();
  if (message.ends_with(" missing")) return message.substr(0, message.find(':')) + " needs a value";
  return lowerCase(message.substr(0, 1)) + message.substr(1);
}

} // namespace

struct CommandLine::Parser : CLI::App {
  using App::App;
};

CommandLine::CommandLine(const std::string &program, const std::string &description)
    : app_(std::make_unique<Parser>(description, program)) {
  app_->set_help_flag();
  app_->allow_extras();
  flag("-h,--help", "Show this help", help_);
  flag("--version", "Show the version", version_);
}

CommandLine::~CommandLine() = default;

void CommandLine::value(const char *names, const char *placeholder, const char *help,
                        const std::function<void(const std::string &)> &take) {
  CLI::callback_t takeAll = [take](const CLI::results_t &texts) {
    for (const std::string &text : texts) take(text);
    return true;
  };
  app_->add_option(names, takeAll, help)->type_name(placeholder)->take_all()->group(heading_);
}

void CommandLine::flag(const char *names, const char *help, bool &given) {
  app_->add_flag_callback(names, [&given] { given = true; }, help)->disable_flag_override()->group(heading_);
}

void CommandLine::operands(const char *name, const char *help, bool several, std::vector<std::string> &words) {
  CLI::callback_t keep = [&words](const CLI::results_t &texts) {
    words = texts;
    return true;
  };
  CLI::Option *option = app_->add_option(name, keep, help)->type_name("");
  if (several) option->expected(1, -1)->allow_extra_args()->take_all();
}

bool CommandLine::has(const std::string &name) const { return app_->get_option_no_throw(name); }

void CommandLine::parse(int argc, char **argv) {
  try {
    app_->parse(argc, argv);
  } catch (const CLI::ParseError &error) {
    throw Failure(reworded(error));
  }
  refuseLeftovers(*app_, onUnknown_);
}

std::string CommandLine::answer() const {
  if (version_) return "Slang " SLANGSIM_VERSION "\n";
  return help_ ? app_->help() : "";
}

} // namespace slangsim
