#include "editor/server/command.h"

#include "support/command_line.h"
#include "support/failure.h"
#include "support/program.h"

namespace slangsim::server {

int runCommand(int argc, char **argv) {
  return runProgram(argc, argv, [&](const std::string &program, Console &console) {
    CommandLine line(program, "Serves an editor by the Language Server Protocol, on standard input and output.");
    line.parse(argc, argv);
    if (line.answer().empty()) throw Failure("the server does not answer requests yet");
    console.write(line.answer());
    return ExitSuccess;
  });
}

} // namespace slangsim::server
