// How an observer reaches the user.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace slangsim::observer {

struct ProgramIo {
  /// The name that starts its messages.
  std::string program;
  /// Appends to standard output, in order with the model's own. False once that has failed.
  std::function<bool(std::string_view)> write;
  /// Makes all that was written appear now.
  std::function<void()> flush;
  /// Writes to standard error, after flushing standard output.
  std::function<void(std::string_view)> complain;
  /// Whether the user has asked the program to stop.
  std::function<bool()> interrupted;
  /// How many bytes have gone to standard output and standard error so far, from anywhere.
  std::function<uint64_t()> written;
  /// What the run has read the file as, such as "a data file", or nothing.
  std::function<std::string(const std::string &path)> inputRole;

  /// Prints a warning that has no place in the source.
  void warn(const std::string &message) const;
};

} // namespace slangsim::observer
