#include "runner/report/command.h"

int main(int argc, char **argv) { return slangsim::report::runCommand(argc, argv); }
