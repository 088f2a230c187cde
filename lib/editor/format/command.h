// The slang-fmt command.
#pragma once

namespace slangsim::format {

/// Gives the exit status.
int runCommand(int argc, char **argv);

} // namespace slangsim::format
