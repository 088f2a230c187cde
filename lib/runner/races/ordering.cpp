#include "runner/races/ordering.h"

namespace slangsim::races {

void Ordering::observe(const slangsim_event &event) {
  if (event.action == SLANGSIM_FREE) suppliers_.erase(event.thing);
  if (event.process.number == 0) return;
  switch (event.action) {
  case SLANGSIM_RESUME: running_ = event.process.number; return;
  case SLANGSIM_SPAWN:
  case SLANGSIM_WAKE:
  case SLANGSIM_HAND_OVER:
  case SLANGSIM_INTERRUPT:
  case SLANGSIM_CANCEL: {
    const Set past = pastOf(idOf(event.process));
    return follow(idOf(event.other), past);
  }
  case SLANGSIM_PUT: return offer(idOf(event.process), event.thing);
  case SLANGSIM_GET: return take(idOf(event.process), event.thing);
  case SLANGSIM_TAKE_OUT:
  case SLANGSIM_ACQUIRE: return acquire(idOf(event.process), event.thing);
  case SLANGSIM_PUT_BACK:
  case SLANGSIM_RELEASE: return release(idOf(event.process), event.thing);
  default: return;
  }
}

Ordering::Id Ordering::idOf(const slangsim_process &process) {
  const auto [entry, isNew] = ids_.try_emplace(process.number, static_cast<Id>(processes_.size()));
  if (isNew) {
    const Set self = sets_.single(entry->second);
    processes_.push_back({process, self, self});
  }
  return entry->second;
}

void Ordering::noteAccess(Id id, Set &accessors) {
  Process &process = processes_[id];
  process.pastAtLastAccess = process.past;
  accessors = sets_.unite(accessors, process.self);
}

void Ordering::follow(Id id, Set earlier) { processes_[id].past = sets_.unite(pastOf(id), earlier); }

std::optional<Ordering::Id> Ordering::firstUnordered(Id id, Set accessors) {
  while (const std::optional<Id> other = sets_.firstMissing(pastOf(id), accessors)) {
    if (!sets_.contains(processes_[*other].pastAtLastAccess, id)) return other;
    // This process started the other one off and then gave way to it.
    follow(id, processes_[*other].self);
  }
  return std::nullopt;
}

void Ordering::acquire(Id id, const void *resource) {
  take(id, resource);
  if (processes_[id].process.number == running_) grabbed_.emplace(id, resource);
}

/// Of two processes that both find a resource free, either could have had it first, so such a hold orders nothing.
void Ordering::release(Id id, const void *resource) {
  if (grabbed_.erase({id, resource}) == 0) offer(id, resource);
}

void Ordering::offer(Id id, const void *thing) {
  Set &suppliers = suppliers_[thing];
  suppliers = sets_.unite(suppliers, pastOf(id));
}

void Ordering::take(Id id, const void *thing) {
  if (const auto found = suppliers_.find(thing); found != suppliers_.end()) follow(id, found->second);
}

} // namespace slangsim::races
