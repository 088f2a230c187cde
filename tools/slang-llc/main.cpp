#include "compiler/driver/llc_command.h"

int main(int argc, char **argv) { return slangsim::driver::runLlc(argc, argv); }
