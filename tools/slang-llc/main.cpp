#include "compiler/tool/llc_command.h"

int main(int argc, char **argv) { return slangsim::tool::runLlc(argc, argv); }
