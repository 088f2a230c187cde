// Collects and renders compile-time diagnostics.
#pragma once

#include "frontend/source/source.h"
#include "support/snippet.h"

#include <set>
#include <string>
#include <utility>
#include <vector>

namespace slangsim {

enum class Diag {
#define DIAGNOSTIC(name, severity, text) name,
#include "frontend/source/diagnostics.def"
};

/// An edit that would mend what a diagnostic complains of.
struct Fix {
  SourceRange range;
  std::string replacement;
};

struct Diagnostic {
  Diag id;
  Severity severity;
  SourceRange range;
  std::string message;
  /// Any one of them will do.
  std::vector<Fix> fixes;
};

class Diagnostics {
public:
  /// `arguments` fill {0}, {1}, ... A note belongs to the diagnostic before it. A repeat of an earlier diagnostic
  /// (the same place and text) is dropped with its notes.
  void report(Diag id, SourceRange range, const std::vector<std::string> &arguments = {});
  /// Adds a fix to the latest diagnostic that is no note.
  void suggest(SourceRange range, std::string replacement);
  /// Reports all that `other` holds.
  void append(const Diagnostics &other);

  bool hasErrors() const { return errorCount_ > 0; }
  size_t errorCount() const { return errorCount_; }
  const std::vector<Diagnostic> &all() const { return all_; }

  /// All diagnostics in source order, each followed by its notes, up to the limit on errors shown.
  std::string render(const SourceManager &sources, bool colour) const;

private:
  void add(Diagnostic diagnostic);

  std::vector<Diagnostic> all_;
  std::set<std::pair<SourceRange, std::string>> seen_;
  /// The latest diagnostic was a repeat, so its notes are dropped too.
  bool repeated_ = false;
  size_t errorCount_ = 0;
};

} // namespace slangsim
