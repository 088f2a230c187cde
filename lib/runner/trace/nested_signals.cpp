#include "runner/trace/nested_signals.h"

#include <queue>
#include <unordered_set>

namespace slangsim::trace {

const std::vector<NestedSignal> &NestedSignals::read(const slangsim_run *run) {
  for (NestedSignal &signal : signals_) signal.reading.reset();
  std::queue<std::pair<slangsim_part, size_t>> unopened;
  std::unordered_set<const void *> seen;
  size_t whole = 0;
  auto take = [&](const slangsim_part &part) {
    if (!part.probe.is_signal && !seen.insert(part.address).second) return true;
    const size_t place = placeOf(part, whole);
    if (place == 0) return false;
    if (part.probe.is_signal)
      signals_[places_[place].signal].reading = part.probe;
    else
      unopened.emplace(part, place);
    return true;
  };
  const auto visit = [](void *user, const slangsim_part *part) {
    return (*static_cast<decltype(take) *>(user))(*part);
  };
  slangsim_visit_parts(run, nullptr, visit, &take);
  for (; !unopened.empty(); unopened.pop()) {
    whole = unopened.front().second;
    slangsim_visit_parts(run, &unopened.front().first, visit, &take);
  }
  return signals_;
}

size_t NestedSignals::placeOf(const slangsim_part &part, size_t whole) {
  Place &outer = places_[whole];
  if (part.index < outer.inner.size() && outer.inner[part.index]) return outer.inner[part.index];
  if (places_.size() > mostParts || outer.depth == deepest) {
    leftAnyOut_ = true;
    return 0;
  }
  const char *name = part.probe.name;
  Place place{whole ? outer.variable : name, outer.path, outer.depth + 1, {}, signals_.size()};
  if (whole) place.path += name ? std::string(".") + name : "[" + std::to_string(part.index) + "]";
  if (part.probe.is_signal) signals_.push_back({place.variable, place.path, part.probe.kind});
  if (part.index >= outer.inner.size()) outer.inner.resize(part.index + 1);
  outer.inner[part.index] = places_.size();
  places_.push_back(std::move(place));
  return places_.size() - 1;
}

} // namespace slangsim::trace
