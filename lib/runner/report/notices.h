// What a reader must know before trusting the figures.
#pragma once

#include "runner/results/summary.h"
#include "support/snippet.h"

namespace slangsim::report {

struct Notice {
  Severity severity = Severity::Warning;
  /// Points into the results, or is null for a notice about the experiment itself, which has `text`.
  const results::Message *message = nullptr;
  std::string text;
  struct Note {
    std::string text;
    /// Runs the replication in question alone. May be empty.
    std::string command;
  };
  std::vector<Note> notes;
};

/// Like warnings and errors from many replications become one notice. `modelCommand` starts each command.
std::vector<Notice> findNotices(const results::Results &results, const results::Summary &summary,
                                const std::string &modelCommand);

/// As they go to standard error.
std::string renderNotices(const std::vector<Notice> &notices, const std::string &program, bool colour);

/// Equal for messages from one place that differ only in their numbers.
std::string kindOf(const results::Message &message);

} // namespace slangsim::report
