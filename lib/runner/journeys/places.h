// Where stays happen: at stations, which are resources, channels and levels, and at the lines where processes block.
#pragma once

#include "runner/journeys/stay.h"
#include "slangsim_inspect.h"

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

namespace slangsim::journeys {

enum class PlaceType : uint8_t { Resource, Channel, Level, Line };

struct Place {
  PlaceType type;
  /// A line has that of its kind.
  std::string name;
  /// Where it was made, or the line. May be null.
  const slangsim_site *site;
  /// Of a channel: the kind that first got an item from it.
  std::optional<uint32_t> taker;
};

/// A station takes over the place of a freed one that was made at the same site, so a model that makes one for each
/// customer has only as many places as it has stations at once.
class Places {
public:
  Place &operator[](uint32_t index) { return places_[index]; }

  /// Makes a place for the thing if it has none.
  uint32_t enter(const slangsim_probe &thing, const slangsim_site *site);
  uint32_t line(uint32_t kind, const std::string &name, const slangsim_site *site);
  /// Nothing if the thing is no station.
  std::optional<uint32_t> find(const void *thing) const;
  /// For a thing that is freed.
  void vacate(const void *thing);

  /// Names the stations as the statistics do now. The run is paused or finished; if it has failed, this does nothing.
  void learnNames(slangsim_run *run);
  /// All of them. Stations that would share a name are numbered: "reply#1", "reply#2".
  std::vector<Place> list() const;

private:
  std::vector<Place> places_;
  std::unordered_map<const void *, uint32_t> stations_;
  std::map<std::pair<uint32_t, const slangsim_site *>, uint32_t> lines_;
  std::map<std::pair<PlaceType, const slangsim_site *>, std::vector<uint32_t>> vacant_;
};

} // namespace slangsim::journeys
