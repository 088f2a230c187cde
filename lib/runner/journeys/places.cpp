#include "runner/journeys/places.h"

namespace slangsim::journeys {

uint32_t Places::enter(const slangsim_probe &thing, const slangsim_site *site) {
  const auto [entry, isNew] = stations_.try_emplace(thing.thing, places_.size());
  if (!isNew) return entry->second;
  const PlaceType type = thing.kind == SLANGSIM_PROBE_RESOURCE  ? PlaceType::Resource
                         : thing.kind == SLANGSIM_PROBE_CHANNEL ? PlaceType::Channel
                                                                : PlaceType::Level;
  if (std::vector<uint32_t> &vacant = vacant_[{type, site}]; vacant.empty()) {
    places_.push_back({type, thing.name, site});
  } else {
    entry->second = vacant.back();
    vacant.pop_back();
  }
  return entry->second;
}

uint32_t Places::line(uint32_t kind, const std::string &name, const slangsim_site *site) {
  const auto [entry, isNew] = lines_.try_emplace({kind, site}, places_.size());
  if (isNew) places_.push_back({PlaceType::Line, name, site});
  return entry->second;
}

std::optional<uint32_t> Places::find(const void *thing) const {
  const auto entry = stations_.find(thing);
  return entry == stations_.end() ? std::nullopt : std::optional(entry->second);
}

void Places::vacate(const void *thing) {
  if (const auto entry = stations_.extract(thing)) {
    const Place &place = places_[entry.mapped()];
    vacant_[{place.type, place.site}].push_back(entry.mapped());
  }
}

void Places::learnNames(slangsim_run *run) {
  const auto learn = [](void *user, const slangsim_probe *probe) {
    Places &self = *static_cast<Places *>(user);
    if (const std::optional<uint32_t> place = self.find(probe->thing)) self[*place].name = probe->name;
  };
  slangsim_visit_things(run, learn, this);
}

std::vector<Place> Places::list() const {
  struct Namesakes {
    size_t count = 0, numbered = 0;
  };
  std::unordered_map<std::string, Namesakes> names;
  for (const Place &place : places_) names[place.name].count += place.type != PlaceType::Line;
  std::vector<Place> places = places_;
  for (Place &place : places) {
    Namesakes &namesakes = names[place.name];
    if (place.type == PlaceType::Line || namesakes.count == 1) continue;
    const std::string stem = place.name + '#';
    do place.name = stem + std::to_string(++namesakes.numbered);
    while (names.contains(place.name));
  }
  return places;
}

} // namespace slangsim::journeys
