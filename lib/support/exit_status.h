// The exit statuses of all the programs. They are part of the released interface.
#pragma once

namespace slangsim {

enum ExitStatus {
  ExitSuccess = 0,
  ExitCompileError = 1,
  ExitUsage = 2, ///< A bad command line, or a file that cannot be read or created.
  ExitRunTimeError = 3,
  ExitRaces = 4,
};

} // namespace slangsim
