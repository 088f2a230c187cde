#include "editor/server/command.h"

int main(int argc, char **argv) { return slangsim::server::runCommand(argc, argv); }
