// The metrics of resources, tallies and the like, read from runtime/statistics/metrics.def.
#pragma once

#include "compiler/hir/type.h"

namespace slangsim::hir {

struct Metric {
  std::string name;
  /// As the runtime numbers it.
  unsigned id;
  /// Whether the runtime keeps what it needs only if it is told to.
  bool isFurther;
  /// Whether it changes as time passes.
  bool isTimed;
};

/// Empty for a kind that has none.
std::vector<Metric> metricsOf(TypeKind kind);

} // namespace slangsim::hir
