// The command line of slang-llc.
#pragma once

namespace slangsim::driver {

/// Gives the exit status.
int runLlc(int argc, char **argv);

} // namespace slangsim::driver
