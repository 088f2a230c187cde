#include "runner/animation/recording.h"

#include <algorithm>
#include <cmath>

namespace slangsim::animation {
namespace {

using journeys::Place, journeys::PlaceType, journeys::Stock;

struct Group {
  std::vector<uint32_t> places;
  int64_t visits = 0;
  /// Its places have only their type in common.
  bool isRest = false;
};

void absorb(Group &group, const Group &other) {
  group.places.insert(group.places.end(), other.places.begin(), other.places.end());
  group.visits += other.visits;
}

/// A group for each place that has stays, or has ever had a capacity.
std::vector<Group> placesToSee(const Recording &recording) {
  std::vector<Group> groups(recording.places.size());
  for (const journeys::Stay &stay : recording.stays) {
    if (stay.role == journeys::Role::Present) continue;
    groups[stay.place].places = {stay.place};
    ++groups[stay.place].visits;
  }
  for (const Change &change : recording.changes)
    if (change.stock.capacity > 0) groups[change.place].places = {change.place};
  std::erase_if(groups, [](const Group &group) { return group.places.empty(); });
  return groups;
}

/// The largest families go first.
std::vector<Group> mergeFamilies(const std::vector<Group> &groups, const std::vector<Place> &places) {
  std::map<std::pair<PlaceType, const slangsim_site *>, size_t> indexes;
  std::vector<std::vector<Group>> families;
  for (const Group &group : groups) {
    const Place &place = places[group.places.front()];
    const size_t index = indexes.try_emplace({place.type, place.site}, families.size()).first->second;
    (index == families.size() ? families.emplace_back() : families[index]).push_back(group);
  }
  std::ranges::sort(families, {},
                    [](const auto &family) { return std::pair(-std::ssize(family), family.front().places.front()); });
  std::vector<Group> merged;
  size_t count = groups.size();
  for (const std::vector<Group> &family : families) {
    if (count <= mostPlaces) {
      merged.insert(merged.end(), family.begin(), family.end());
      continue;
    }
    count -= family.size() - 1;
    Group &whole = merged.emplace_back();
    for (const Group &member : family) absorb(whole, member);
  }
  return merged;
}

void mergeQuietest(std::vector<Group> &groups, const std::vector<Place> &places) {
  constexpr size_t typeCount = 4, keptCount = mostPlaces - typeCount;
  if (groups.size() <= mostPlaces) return;
  std::ranges::sort(groups, {}, [](const Group &group) { return std::pair(-group.visits, group.places.front()); });
  std::map<PlaceType, Group> rests;
  for (size_t index = keptCount; index < groups.size(); ++index)
    absorb(rests[places[groups[index].places.front()].type], groups[index]);
  groups.resize(keptCount);
  for (auto &[type, rest] : rests) groups.emplace_back(std::move(rest)).isRest = true;
}

/// What the names start with, short of any index: "desks" for "desks[10]" to "desks[19]".
std::string sharedName(const Group &group, const std::vector<Place> &places) {
  const std::string &first = places[group.places.front()].name;
  size_t length = first.size();
  for (const uint32_t place : group.places)
    length = std::min<size_t>(length, std::ranges::mismatch(first, places[place].name).in1 - first.begin());
  while (length > 0 && length < first.size() && (first[length] & 0xC0) == 0x80) --length;
  const std::string shared = first.substr(0, length);
  return shared.substr(0, shared.find_last_not_of("0123456789[]#_-. ") + 1);
}

Place placeOf(const Group &group, const std::vector<Place> &places) {
  Place place = places[group.places.front()];
  if (group.places.size() == 1) return place;
  place.name = group.isRest ? "" : sharedName(group, places);
  if (place.name.empty()) place.name = "others";
  if (group.isRest) place.site = nullptr;
  for (const uint32_t member : group.places)
    if (!place.taker) place.taker = places[member].taker;
  return place;
}

/// Of the stocks of a group's places.
class Total {
public:
  void add(const Stock &stock, int sign) {
    (std::isinf(stock.capacity) ? unbounded_ : sum_.capacity) +=
        sign * (std::isinf(stock.capacity) ? 1 : stock.capacity);
    sum_.relieved += sign * stock.relieved;
    sum_.amount += sign * stock.amount;
  }
  Stock stock() const { return {unbounded_ > 0 ? INFINITY : sum_.capacity, sum_.relieved, std::max(sum_.amount, 0.0)}; }

private:
  Stock sum_;
  double unbounded_ = 0;
};

} // namespace

void groupPlaces(Recording &recording) {
  constexpr uint32_t unseen = UINT32_MAX;
  const std::vector<Place> places = recording.places;
  std::vector<Group> groups = mergeFamilies(placesToSee(recording), places);
  mergeQuietest(groups, places);
  std::ranges::sort(groups, {}, [](const Group &group) { return group.places.front(); });

  recording.places.clear();
  std::vector<uint32_t> groupOf(places.size(), unseen);
  for (const Group &group : groups) {
    for (const uint32_t place : group.places) groupOf[place] = static_cast<uint32_t>(recording.places.size());
    recording.places.push_back(placeOf(group, places));
    recording.members.push_back(group.places.size());
  }
  if (std::ranges::any_of(recording.members, [](size_t count) { return count > 1; }))
    recording.notes.push_back("There are over " + std::to_string(mostPlaces) +
                              " stations, so those marked \u00d7 are several added together.");

  for (journeys::Stay &stay : recording.stays) {
    if (stay.role == journeys::Role::Present) continue;
    stay.place = groupOf[stay.place];
    if (recording.members[stay.place] > 1) stay.unit = 0;
  }
  std::erase_if(recording.changes, [&](const Change &change) { return groupOf[change.place] == unseen; });
  std::vector<Stock> stocks(places.size());
  std::vector<Total> totals(groups.size());
  for (Change &change : recording.changes) {
    Stock &stock = stocks[change.place];
    change.place = groupOf[change.place];
    if (recording.members[change.place] == 1) continue;
    Total &total = totals[change.place];
    total.add(stock, -1);
    total.add(stock = change.stock, 1);
    change.stock = total.stock();
  }
}

} // namespace slangsim::animation
