#include "compiler/hir/metrics.h"

namespace slangsim::hir {

namespace {

constexpr unsigned only(TypeKind kind) { return 1U << static_cast<unsigned>(kind); }

} // namespace

std::vector<Metric> metricsOf(TypeKind kind) {
  enum : unsigned {
    NONE = 0,
    TALLY = only(TypeKind::Tally),
    GAUGE = only(TypeKind::Gauge),
    LEVEL = only(TypeKind::Level),
    RESOURCE = only(TypeKind::Resource),
    CHANNEL = only(TypeKind::Channel)
  };
  struct Row {
    const char *name;
    unsigned usual, further, timed;
  };
  static constexpr Row rows[] = {
#define METRIC(id, name, usual, further, timed, is_total) {name, usual, further, timed},
#include "abi/metrics.def"
  };
  std::vector<Metric> metrics;
  for (unsigned id = 0; id < std::size(rows); id++) {
    const Row &row = rows[id];
    if ((row.usual | row.further) & only(kind))
      metrics.push_back({row.name, id, (row.further & only(kind)) != 0, (row.timed & only(kind)) != 0});
  }
  return metrics;
}

} // namespace slangsim::hir
