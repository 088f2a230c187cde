// The slang-lsp command.
#pragma once

namespace slangsim::server {

/// Gives the exit status.
int runCommand(int argc, char **argv);

} // namespace slangsim::server
