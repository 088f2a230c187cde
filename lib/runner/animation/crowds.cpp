#include "runner/animation/crowds.h"

#include <algorithm>
#include <map>
#include <set>

namespace slangsim::animation {

using journeys::Role, journeys::Stay;

void gatherCrowds(std::vector<Stay> &stays, slangsim_ticks from) {
  constexpr size_t mostNamedInQueue = 100, mostNamedInAll = 10'000;
  std::set<std::pair<uint32_t, uint64_t>> named;
  std::map<std::pair<uint32_t, Role>, size_t> remaining;
  size_t namedAtEnd = 0;
  for (const Stay &stay : stays) {
    const bool isNamed = stay.outcome != journeys::Outcome::Open ||
                         (stay.role != Role::Present && ++remaining[{stay.place, stay.role}] <= mostNamedInQueue &&
                          ++namedAtEnd <= mostNamedInAll);
    if (isNamed) named.emplace(stay.kind, stay.who);
  }

  std::vector<Stay> kept;
  std::map<std::tuple<slangsim_ticks, uint32_t, uint32_t, Role>, size_t> crowds;
  for (const Stay &stay : stays) {
    if (named.contains({stay.kind, stay.who})) {
      kept.push_back(stay);
      continue;
    }
    const slangsim_ticks since = std::max(stay.since, from - 1);
    const auto [crowd, isNew] = crowds.try_emplace({since, stay.kind, stay.place, stay.role}, kept.size());
    if (isNew)
      kept.push_back({.kind = stay.kind, .place = stay.place, .role = stay.role, .count = 0, .since = stay.since});
    kept[crowd->second].count += stay.count;
  }
  stays = std::move(kept);
}

} // namespace slangsim::animation
