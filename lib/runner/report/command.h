// The slang-report command, which merges shards and renders stored results.
#pragma once

namespace slangsim::report {

/// Gives the exit status.
int runCommand(int argc, char **argv);

} // namespace slangsim::report
