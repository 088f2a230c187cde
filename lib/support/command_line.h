// What the command lines of the runner and of slang-report have in common.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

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
  /// `explain` is given the name of an option that is not declared, and may throw a better Failure than the usual.
  void onUnknown(std::function<void(const std::string &)> explain) { onUnknown_ = std::move(explain); }
  bool has(const std::string &name) const;

  /// Throws Failure.
  void parse(int argc, char **argv);
  /// What --help or --version asks to be printed; otherwise empty.
  std::string answer() const;
  bool wantsHelp() const { return help_ && !version_; }

private:
  struct Parser;
  std::unique_ptr<Parser> app_;
  std::function<void(const std::string &)> onUnknown_;
  std::string heading_ = "Options";
  bool help_ = false, version_ = false;
};

} // namespace slangsim
