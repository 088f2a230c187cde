#include "support/program.h"

#include "support/failure.h"
#include "support/snippet.h"

#include <csignal>

namespace slangsim {

int runProgram(int argc, char **argv, const std::function<int(const std::string &, Console &)> &body) {
  std::string program = argc > 0 ? argv[0] : "";
  program.erase(0, program.rfind('/') + 1);
  // A closed pipe or a limit on file size then fails a write, where it would end the process.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  Console console;
  auto fail = [&](const char *message, int status) {
    console.complain(renderMessage({program}, Severity::Error, message, standardErrorHasColour()));
    return status;
  };
  try {
    int status = body(program, console);
    console.close();
    return status;
  } catch (const Failure &failure) {
    return fail(failure.what(), failure.status);
  } catch (const std::bad_alloc &) {
    return fail("out of memory", ExitRunTimeError);
  }
}

} // namespace slangsim
