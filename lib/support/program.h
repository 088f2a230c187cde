// What the main functions of all our programs have in common.
#pragma once

#include "support/console.h"

#include <functional>
#include <string>

namespace slangsim {

/// The frame of a program's main function: it reports a Failure from `body`, or lost output, and gives the status.
int runProgram(int argc, char **argv, const std::function<int(const std::string &program, Console &console)> &body);

} // namespace slangsim
