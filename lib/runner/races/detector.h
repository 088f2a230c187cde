// Finds accesses in one instant whose order decides the result.
#pragma once

#include "slangsim_inspect.h"

#include <functional>
#include <memory>
#include <set>
#include <string_view>
#include <utility>

namespace slangsim::races {

struct Access {
  slangsim_process process;
  const slangsim_site *site;
  slangsim_access kind;
};

struct Race {
  /// In the order in which they ran.
  Access first, second;
  slangsim_ticks time;
};

/// Reports each pair of source lines once. Its memory is in proportion to what one instant touches.
class Detector {
public:
  explicit Detector(std::function<void(const Race &)> report);
  ~Detector();

  void observe(const slangsim_event &event, slangsim_ticks time);
  bool foundRaces() const { return !reported_.empty(); }

private:
  struct Instant;
  struct Group;
  using Line = std::pair<uint32_t, std::string_view>;

  void access(const slangsim_event &event);
  void check(const Group &earlier, const slangsim_event &event, uint32_t process);

  std::function<void(const Race &)> report_;
  std::set<std::pair<Line, Line>> reported_;
  slangsim_ticks now_ = 0;
  std::unique_ptr<Instant> instant_;
};

} // namespace slangsim::races
