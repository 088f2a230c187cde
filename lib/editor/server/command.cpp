#include "editor/server/command.h"

#include "editor/server/inbox.h"
#include "editor/server/server.h"
#include "support/command_line.h"
#include "support/program.h"
#include "support/thread.h"

#include <malloc.h>
#include <unistd.h>

namespace slangsim::server {

/// Gives the exit status that the protocol asks for.
static int serve(Console &console) {
  // Each keystroke frees a parse tree and builds the next. With the defaults, that takes a third longer.
  mallopt(M_MXFAST, 0);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  Inbox inbox(STDIN_FILENO);
  Server server([&](const std::string &message) {
    console.write("Content-Length: " + std::to_string(message.size()) + "\r\n\r\n" + message);
    console.flush();
  });
  while (!server.wantsToExit() && !console.failed()) {
    const std::optional<std::string> message = inbox.next();
    if (message) server.receive(*message);
    if (!message || !inbox.hasMore()) server.catchUp();
    if (!message) break;
  }
  return server.wasShutDown() ? 0 : 1;
}

int runCommand(int argc, char **argv) {
  return runProgram(argc, argv, [&](const std::string &program, Console &console) {
    bool ignored = false;
    CommandLine line(program, "Serves an editor by the Language Server Protocol, on standard input and output.");
    line.flag("--stdio", "Does nothing; some editors always pass it", ignored);
    line.parse(argc, argv);
    int status = 0;
    if (const std::string answer = line.answer(); !answer.empty())
      console.write(answer);
    else
      DeepThread([&] { status = serve(console); }, 1).join();
    return status;
  });
}

} // namespace slangsim::server
