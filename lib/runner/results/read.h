// Reads JSON results of this and every earlier format. Members that it does not know are skipped, and summaries are
// worked out afresh.
#pragma once

#include "runner/results/results.h"

#include <string_view>

namespace slangsim::results {

/// Takes the bytes in any encoding that an editor may have left. Throws Failure, with a message that can
/// follow "cannot read FILE: ".
Results fromJson(std::string_view bytes);

/// Reads a file, or standard input for "-". Throws Failure.
Results loadResults(const std::string &path);

/// Reads what appendJson wrote of a replication. It shares `recent` if it has those names, and else replaces it.
Replication replicationFromJson(std::string_view text, MetricNames &recent);

} // namespace slangsim::results
