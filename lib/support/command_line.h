// What the command lines of the runner and of slang-report have in common.
#pragma once

#include "support/console.h"

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace slangsim {

/// Declares options and reads them, with errors in the project's own words. It has --help and --version.
class CommandLine {
public:
  CommandLine(const std::string &program, const std::string &description);
  ~CommandLine();

  /// Later options stand under this in the help.
  void heading(std::string text) { heading_ = std::move(text); }
  /// `take` is called for each use of the option, in order, and may throw Failure.
  void value(const char *names, const char *placeholder, const char *help,
             const std::function<void(const std::string &)> &take);
  void flag(const char *names, const char *help, bool &given);
  /// The words that are not options.
  void operands(const char *name, const char *help, bool several, std::vector<std::string> &words);

  /// Throws Failure.
  void parse(int argc, char **argv);
  /// What --help or --version asks to be printed; otherwise empty.
  std::string answer() const;
  bool wantsHelp() const { return help_ && !version_; }

private:
  std::unique_ptr<CLI::App> app_;
  std::string heading_ = "Options";
  bool help_ = false, version_ = false;
};

/// The frame of a program's main function: it reports a Failure from `body`, or lost output, and gives the status.
int runProgram(int argc, char **argv, const std::function<int(const std::string &program, Console &console)> &body);

} // namespace slangsim
