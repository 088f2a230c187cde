// The command line of slang-llc.
#pragma once

namespace slangsim::tool {

/// Gives the exit status.
int runLlc(int argc, char **argv);

} // namespace slangsim::tool
