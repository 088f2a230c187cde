// Reads the values of options. Each function throws Failure, naming the option and quoting the text.
#pragma once

#include "runner/execution/run.h"
#include "runner/observer/observer_options.h"
#include "runner/results/results.h"

#include <cstdint>
#include <string>

namespace slangsim::runner {

uint64_t parseCount(const std::string &option, const std::string &text, uint64_t least, uint64_t most = UINT64_MAX);
/// A finite number that is not negative.
double parseAmount(const std::string &option, const std::string &text);
/// Gives the exponent of a power of ten.
int parseResolution(const std::string &text);
/// Splits at the first "=". `form` shows the user what is expected.
execution::Assignment parseAssignment(const std::string &option, const std::string &text, const char *form);
/// "METRIC=2%" or "METRIC=0.5".
results::Precision parsePrecision(const std::string &text);
/// "METRIC<=5" or "METRIC>=0.9".
results::Constraint parseConstraint(const std::string &text);
/// "LENGTH" or "LENGTH:CYCLE".
void parsePeriod(const std::string &text, execution::RunSettings &settings);
void parseWindow(const std::string &text, observer::ObserverOptions &options);

} // namespace slangsim::runner
