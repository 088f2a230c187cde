// The error that ends a command.
#pragma once

#include "support/exit_status.h"

#include <stdexcept>
#include <string>
#include <string_view>

namespace slangsim {

/// Its message is for the user, who sees it after "PROGRAM: error: ".
struct Failure : std::runtime_error {
  explicit Failure(const std::string &message, ExitStatus status = ExitUsage)
      : std::runtime_error(message), status(status) {}
  ExitStatus status;
};

/// The user's own words, as a message shows them.
inline std::string quote(std::string_view words) { return "'" + std::string(words) + "'"; }

} // namespace slangsim
