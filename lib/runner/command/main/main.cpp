// The entry point of every executable made from a model.
#include "runner/command/runner.h"

extern "C" const slangsim_model slangsim_main_model;

int main(int argc, char **argv) { return slangsim::runner::runModel(argc, argv, &slangsim_main_model); }
