#include "editor/format/command.h"

int main(int argc, char **argv) { return slangsim::format::runCommand(argc, argv); }
