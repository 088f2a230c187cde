// The options of slang-llc that are for a page: the run options that become its defaults, and its data files.
#pragma once

#include "runner/command/options.h"

namespace slangsim::browser {

class PageOptions {
public:
  /// Adds them to `line`, which it must outlive, and makes that refuse the run options that no page honours.
  explicit PageOptions(CommandLine &line);
  PageOptions(const PageOptions &) = delete;
  PageOptions &operator=(const PageOptions &) = delete;

  /// The name of the first that was given, or empty.
  const std::string &firstGiven() const { return firstGiven_; }
  /// As the page first runs them. Throws Failure.
  runner::Options read() const;
  /// The words of those that the page has no control for.
  const std::vector<std::string> &fixedWords() const { return fixed_; }
  const std::vector<std::string> &embedded() const { return embedded_; }

private:
  std::string firstGiven_;
  std::vector<std::string> words_, fixed_, embedded_;
  observer::ObserverOptions window_;
};

} // namespace slangsim::browser
