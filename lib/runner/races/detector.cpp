// Two accesses race if they are to one slot in one instant, do not commute, and neither process follows the other (see
// ordering.h). Each slot keeps its accesses in groups, one per site and kind, each with the set of processes that made
// them. A new access is checked against a group by asking whether that set lies within its own process's past, so its
// cost hardly grows with the number of processes. All is forgotten when time moves on or signals are published.
#include "runner/races/detector.h"

#include "runner/races/ordering.h"

#include <algorithm>
#include <unordered_map>

namespace slangsim::races {
namespace {

bool commute(slangsim_access a, slangsim_access b) { return a == b && a != SLANGSIM_WRITE; }

} // namespace

struct Detector::Group {
  const slangsim_site *site;
  slangsim_access kind;
  Ordering::Set accessors;
  /// Of a write: all that its accessors followed, for a `wait until` to follow in turn.
  Ordering::Set pasts;
};

struct Detector::Instant {
  using Groups = std::vector<Group>;
  struct Thing {
    std::unordered_map<int64_t, Groups> bySlot;
    /// The accesses to all slots at once, and those to any.
    Groups whole, any;
  };

  void note(Groups &groups, const slangsim_event &event, Ordering::Id process) {
    if (event.access == SLANGSIM_AWAIT) return;
    auto group = std::ranges::find_if(
        groups, [&](const Group &known) { return known.site == event.site && known.kind == event.access; });
    if (group == groups.end()) group = groups.insert(group, {event.site, event.access});
    ordering.noteAccess(process, group->accessors);
    if (event.access != SLANGSIM_READ) group->pasts = ordering.unite(group->pasts, ordering.pastOf(process));
  }

  Ordering ordering;
  std::unordered_map<const void *, Thing> things;
};

Detector::Detector(std::function<void(const Race &)> report) : report_(std::move(report)) {}
Detector::~Detector() = default;

void Detector::observe(const slangsim_event &event, slangsim_ticks time) {
  if (!instant_ || time != now_ || event.action == SLANGSIM_PUBLISH) instant_ = std::make_unique<Instant>();
  now_ = time;
  if (event.action == SLANGSIM_ACCESS) return access(event);
  if (event.action == SLANGSIM_FREE) instant_->things.erase(event.thing);
  instant_->ordering.observe(event);
}

void Detector::access(const slangsim_event &event) {
  if (event.process.number == 0) return;
  const Ordering::Id process = instant_->ordering.idOf(event.process);
  Instant::Thing &thing = instant_->things[event.thing];
  const auto checkAll = [&](const Instant::Groups &groups) {
    for (const Group &group : groups) check(group, event, process);
  };
  if (event.slot == SLANGSIM_ALL_SLOTS) {
    checkAll(thing.any);
    instant_->note(thing.whole, event, process);
  } else {
    Instant::Groups &groups = thing.bySlot[event.slot];
    checkAll(groups);
    checkAll(thing.whole);
    instant_->note(groups, event, process);
  }
  instant_->note(thing.any, event, process);
}

void Detector::check(const Group &earlier, const slangsim_event &event, Ordering::Id process) {
  if (event.access == SLANGSIM_AWAIT) return instant_->ordering.follow(process, earlier.pasts);
  if (commute(earlier.kind, event.access)) return;
  const Line first{earlier.site->line, earlier.site->file}, second{event.site->line, event.site->file};
  const std::pair<Line, Line> lines = std::minmax(first, second);
  if (reported_.contains(lines)) return;
  const std::optional<Ordering::Id> rival = instant_->ordering.firstUnordered(process, earlier.accessors);
  if (!rival) return;
  reported_.insert(lines);
  report_({{instant_->ordering.processOf(*rival), earlier.site, earlier.kind},
           {event.process, event.site, event.access},
           now_});
}

} // namespace slangsim::races
