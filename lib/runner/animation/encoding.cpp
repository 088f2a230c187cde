// Stays are most of a recording, so each is a row of small numbers. Times are indexes into one list of instants, and
// what many stays have in common is an index into a list of manners.
#include "runner/animation/recording.h"

#include "support/json_string.h"
#include "support/number_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace slangsim::animation {
namespace {

using journeys::Stay;

constexpr std::array typeWords{"resource", "channel", "level", "line"};
constexpr std::array roleWords{"present", "away", "queued", "holding", "out", "putting", "getting", "stored", "taken"};
constexpr std::array outcomeWords{"open", "done", "gaveUp", "diverted", "preempted", "undone"};

template <class Enum, size_t size> std::string wordFor(Enum value, const std::array<const char *, size> &words) {
  return jsonString(words[static_cast<size_t>(value)]);
}

std::string truthText(bool value) { return value ? "true" : "false"; }

/// JSON has no infinity, but a number that is too large reads as one.
std::string realText(double value) { return std::isinf(value) ? (value < 0 ? "-1e999" : "1e999") : numberText(value); }

/// The elements of a JSON array.
class List {
public:
  List &operator<<(const std::string &json) {
    (text_ += text_.empty() ? "" : ",") += json;
    return *this;
  }
  List &operator<<(int64_t number) { return *this << std::to_string(number); }
  std::string json() const { return '[' + text_ + ']'; }

private:
  std::string text_;
};

std::string objectOf(std::initializer_list<std::pair<const char *, std::string>> members) {
  std::string json;
  for (const auto &[name, value] : members) (json += (json.empty() ? '{' : ',') + jsonString(name) + ':') += value;
  return json + '}';
}

class Instants {
public:
  explicit Instants(const Recording &recording) : times_{recording.from, recording.to, recording.warmup} {
    for (const Stay &stay : recording.stays) times_.insert(times_.end(), {stay.since, stay.until});
    for (const Change &change : recording.changes) times_.push_back(change.time);
    std::erase(times_, SLANGSIM_FOREVER);
    std::ranges::sort(times_);
    times_.erase(std::unique(times_.begin(), times_.end()), times_.end());
  }

  int64_t indexOf(slangsim_ticks time) const { return std::ranges::lower_bound(times_, time) - times_.begin(); }

  /// The ticks from each to the next.
  std::string json() const {
    List gaps;
    slangsim_ticks last = 0;
    for (const slangsim_ticks time : times_) gaps << time - std::exchange(last, time);
    return gaps.json();
  }

private:
  std::vector<slangsim_ticks> times_;
};

std::string placesJson(const Recording &recording, const Instants &instants) {
  std::vector<List> changes(recording.places.size());
  for (const auto &[place, time, stock] : recording.changes)
    changes[place] << instants.indexOf(time) << realText(stock.capacity) << realText(stock.relieved)
                   << realText(stock.amount);
  List places;
  for (size_t index = 0; index < recording.places.size(); ++index) {
    const journeys::Place &place = recording.places[index];
    places << objectOf({{"type", wordFor(place.type, typeWords)},
                        {"name", jsonString(place.name)},
                        {"members", std::to_string(recording.members[index])},
                        {"line", std::to_string(place.site ? place.site->line : 0)},
                        {"taker", jsonString(place.taker ? recording.kinds[*place.taker].name : "")},
                        {"changes", changes[index].json()}});
  }
  return places.json();
}

} // namespace

std::string encode(const Recording &recording) {
  const Instants instants(recording);
  List kinds, manners, stays, notes;
  for (const journeys::Kind &kind : recording.kinds)
    kinds << objectOf({{"name", jsonString(kind.name)},
                       {"isCustomer", truthText(kind.isCustomer)},
                       {"isItem", truthText(kind.isItem)}});
  for (const std::string &note : recording.notes) notes << jsonString(note);

  std::map<std::tuple<uint32_t, uint32_t, journeys::Role, journeys::Outcome, bool>, int64_t> mannerIndexes;
  int64_t lastWho = 0, lastSince = 0;
  for (const Stay &stay : recording.stays) {
    const auto [manner, isNew] =
        mannerIndexes.try_emplace({stay.kind, stay.place, stay.role, stay.outcome, stay.resumes}, mannerIndexes.size());
    if (isNew)
      manners << objectOf({{"kind", std::to_string(stay.kind)},
                           {"place", std::to_string(stay.place)},
                           {"role", wordFor(stay.role, roleWords)},
                           {"outcome", wordFor(stay.outcome, outcomeWords)},
                           {"resumes", truthText(stay.resumes)}});
    const int64_t who = static_cast<int64_t>(stay.who), since = instants.indexOf(stay.since);
    const int64_t length = stay.until == SLANGSIM_FOREVER ? 0 : instants.indexOf(stay.until) - since;
    stays << manner->second << who - std::exchange(lastWho, who) << since - std::exchange(lastSince, since) << length
          << stay.unit << stay.count << realText(stay.priority);
  }
  const auto instant = [&](slangsim_ticks time) { return std::to_string(instants.indexOf(time)); };
  return objectOf({{"resolution", std::to_string(recording.resolution)},
                   {"from", instant(recording.from)},
                   {"to", instant(recording.to)},
                   {"warmup", instant(recording.warmup)},
                   {"notes", notes.json()},
                   {"kinds", kinds.json()},
                   {"places", placesJson(recording, instants)},
                   {"manners", manners.json()},
                   {"instants", instants.json()},
                   {"stays", stays.json()}});
}

} // namespace slangsim::animation
