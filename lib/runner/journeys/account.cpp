#include "runner/journeys/account.h"

#include <algorithm>
#include <utility>

namespace slangsim::journeys {
namespace {

/// What a process is while it waits with this verb, if that puts it at a station.
std::optional<Role> waitingRole(std::string_view verb) {
  if (verb == "acquire" || verb == "and") return Role::Queued;
  if (verb == "put") return Role::Putting;
  if (verb == "get") return Role::Getting;
  return std::nullopt;
}

bool isPreemption(const slangsim_event &event, uint64_t victim) {
  if (event.action == SLANGSIM_PAUSE) return event.process.number == victim;
  return event.action == SLANGSIM_INTERRUPT && event.other.number == victim &&
         event.text == std::string_view("preempted");
}

/// Removes a wait at the place, in any role if none is given.
std::optional<Stay> removeWait(std::vector<Stay> &waits, uint32_t place, std::optional<Role> role = std::nullopt) {
  const auto found = std::find_if(waits.rbegin(), waits.rend(), [&](const Stay &stay) {
    return stay.place == place && stay.role == role.value_or(stay.role);
  });
  if (found == waits.rend()) return std::nullopt;
  const Stay stay = *found;
  waits.erase(std::next(found).base());
  return stay;
}

} // namespace

void Account::observe(const slangsim_event &event) {
  if (event.action == SLANGSIM_ACCESS) return;
  settleRelease(&event);
  const slangsim_ticks now = slangsim_now(run_);
  if (event.action == SLANGSIM_RESUME || now != teller_.now) settleStep();
  teller_.now = now;
  switch (event.action) {
  case SLANGSIM_SPAWN: return spawn(event.other, event.site);
  case SLANGSIM_END: return retire(event.process.number);
  case SLANGSIM_RESIZE: return restock(event);
  case SLANGSIM_FREE: return free(event.thing);
  case SLANGSIM_DELAY:
  case SLANGSIM_WAIT:
    if (Process &process = processOf(event.process); !process.isPaused) {
      blocked_ = &process;
      blockedAt_ = event.site;
    }
    break;
  default: break;
  }
  if (const std::optional<uint32_t> place = places_.find(event.thing)) observeStation(event, *place);
}

void Account::observeStation(const slangsim_event &event, uint32_t place) {
  if (event.action == SLANGSIM_SHIFT) return;
  Process &process = processOf(event.process);
  const auto amount = [&] { return static_cast<int64_t>(event.amount); };
  switch (event.action) {
  case SLANGSIM_WAIT: return wait(process, event, place);
  case SLANGSIM_WITHDRAW: return withdraw(process, place, event.text);
  case SLANGSIM_PAUSE: process.isPaused = true; return;
  case SLANGSIM_ACQUIRE:
    process.undoneAt.reset();
    serve(process, {.place = place, .role = Role::Queued, .priority = event.priority});
    return occupy(process, {.place = place, .role = Role::Holding, .priority = event.priority}, amount());
  case SLANGSIM_RELEASE:
    release_ = Release{&process, place, amount(), std::exchange(process.undoneAt, std::nullopt) == place};
    return;
  case SLANGSIM_UNDO: process.undoneAt = place; return;
  case SLANGSIM_TAKE_OUT: return occupy(process, {.place = place, .role = Role::Out}, amount());
  case SLANGSIM_PUT_BACK:
    for (const Stay &stay : vacate(process, place, Role::Out, amount(), Outcome::Done))
      units_[place].giveBack({stay.unit, stay.count});
    return;
  case SLANGSIM_HAND_OVER:
    for (const Stay &stay : vacate(process, place, Role::Holding, amount(), Outcome::Done)) {
      Process &heir = processOf(event.other);
      heir.holds.push_back(begin(heir, stay));
    }
    return;
  case SLANGSIM_PUT:
  case SLANGSIM_GET: return trade(process, event, place);
  default: return;
  }
}

std::vector<Stay> Account::close() {
  settleRelease(nullptr);
  settleStep();
  std::vector<Stay> open;
  for (const auto &[number, process] : processes_) {
    open.push_back(process.present);
    open.insert(open.end(), process.waits.begin(), process.waits.end());
    open.insert(open.end(), process.holds.begin(), process.holds.end());
    if (process.away) open.push_back(*process.away);
  }
  items_.addOpenStays(open);
  return open;
}

void Account::spawn(const slangsim_process &process, const slangsim_site *site) {
  const std::string_view name = process.name;
  const bool isThread = name == "init" || name == "always";
  auto kind = static_cast<uint32_t>(kinds_.size());
  if (!isThread) kind = functionKinds_.try_emplace(name, kind).first->second;
  if (kind == kinds_.size())
    kinds_.push_back({.name = process.name + (isThread && site ? " at line " + std::to_string(site->line) : ""),
                      .isThread = isThread});
  processes_[process.number].present = teller_.arrive(process.number, kind);
}

uint32_t Account::kindOfItem(const char *type) {
  const std::string_view name = type && *type ? type : "item";
  const auto [entry, isNew] = itemKinds_.try_emplace(name, kinds_.size());
  if (isNew) kinds_.push_back({.name = std::string(name), .isCustomer = true, .isItem = true});
  return entry->second;
}

void Account::retire(uint64_t number) {
  const auto entry = processes_.extract(number);
  const Process &process = entry.mapped();
  if (blocked_ == &process) blocked_ = nullptr;
  if (Kind &kind = kinds_[process.present.kind]; process.hasTraded && !kind.isThread) kind.isCustomer = true;
  items_.dropValueOf(number);
  if (process.away) teller_.end(*process.away);
  teller_.end(process.present);
}

/// The run itself is never spawned, but its initialisers and final blocks can put and get.
Account::Process &Account::processOf(const slangsim_process &process) {
  if (process.number == 0 && !processes_.contains(0)) spawn(process, nullptr);
  return processes_[process.number];
}

Stay Account::begin(Process &process, const Stay &stay) {
  if (stay.role == Role::Queued || stay.role == Role::Holding) kinds_[process.present.kind].isCustomer = true;
  if (process.away) teller_.end(*std::exchange(process.away, std::nullopt));
  return teller_.begin(process.present, stay);
}

void Account::wait(Process &process, const slangsim_event &event, uint32_t place) {
  const std::optional<Role> role = waitingRole(event.text);
  if (!role) return;
  if (role == Role::Getting && places_[place].type == PlaceType::Channel) items_.dropValueOf(event.process.number);
  const bool resumes = std::exchange(process.isPaused, false);
  process.waits.push_back(
      begin(process, {.place = place, .role = *role, .resumes = resumes, .priority = event.priority}));
}

/// A request for a resource gives up just when the resource's statistics count it as abandoned.
void Account::withdraw(Process &process, uint32_t place, std::string_view winner) {
  const std::optional<Stay> stay = removeWait(process.waits, place);
  if (!stay) return;
  const std::optional<Role> won = waitingRole(winner);
  const bool isDiverted = stay->resumes || (stay->role == Role::Queued ? won == Role::Queued : won.has_value());
  teller_.end(*stay, isDiverted ? Outcome::Diverted : Outcome::GaveUp);
}

/// Ends the process's wait like `request`, which is of no length if it had none.
void Account::serve(Process &process, const Stay &request) {
  const std::optional<Stay> waited = removeWait(process.waits, request.place, request.role);
  teller_.end(waited ? *waited : begin(process, request));
}

void Account::occupy(Process &process, Stay stay, int64_t amount) {
  for (; amount > 0; amount -= stay.count) {
    const Units::Range range = units_[stay.place].take(amount);
    stay.unit = range.first;
    stay.count = range.count;
    process.holds.push_back(begin(process, stay));
  }
}

/// Ends the stays of the process's latest units, and gives those stays.
std::vector<Stay> Account::vacate(Process &process, uint32_t place, Role role, int64_t amount, Outcome outcome) {
  std::vector<Stay> ended;
  for (auto stay = process.holds.end(); amount > 0 && stay != process.holds.begin();) {
    --stay;
    if (stay->place != place || stay->role != role) continue;
    Stay &part = ended.emplace_back(*stay);
    part.count = std::min(amount, stay->count);
    amount -= part.count;
    stay->count -= part.count;
    part.unit += stay->count;
    teller_.end(part, outcome);
    if (stay->count == 0) stay = process.holds.erase(stay);
  }
  return ended;
}

void Account::trade(Process &process, const slangsim_event &event, uint32_t place) {
  const bool puts = event.action == SLANGSIM_PUT;
  process.hasTraded = true;
  serve(process, {.place = place, .role = puts ? Role::Putting : Role::Getting});
  if (places_[place].type == PlaceType::Level) return restock(event);
  if (puts) return items_.put(event, place, kindOfItem(event.item_type));
  if (!places_[place].taker) places_[place].taker = process.present.kind;
  items_.get(event, place);
}

void Account::restock(const slangsim_event &event) {
  const slangsim_probe thing = slangsim_probe_of(run_, event.thing);
  const double amount = thing.kind == SLANGSIM_PROBE_LEVEL ? thing.level.value : 0;
  teller_.listener.change(places_.enter(thing, event.site), {thing.capacity, thing.relieved, amount}, teller_.now);
}

void Account::free(const void *thing) {
  items_.dropObject(thing);
  const std::optional<uint32_t> place = places_.find(thing);
  if (!place) return;
  items_.dropAllIn(*place);
  teller_.listener.change(*place, {}, teller_.now);
  places_.vacate(thing);
}

void Account::settleRelease(const slangsim_event *next) {
  if (!release_) return;
  const auto [process, place, amount, isUndone] = *std::exchange(release_, std::nullopt);
  const Outcome outcome = isUndone                                            ? Outcome::Undone
                          : next && isPreemption(*next, process->present.who) ? Outcome::Preempted
                                                                              : Outcome::Done;
  for (const Stay &stay : vacate(*process, place, Role::Holding, amount, outcome))
    units_[place].giveBack({stay.unit, stay.count});
}

void Account::settleStep() {
  Process *process = std::exchange(blocked_, nullptr);
  const auto isHold = [](const Stay &stay) { return stay.role == Role::Holding; };
  if (!process || !process->waits.empty() || std::ranges::any_of(process->holds, isHold)) return;
  const uint32_t kind = process->present.kind, line = places_.line(kind, kinds_[kind].name, blockedAt_);
  if (process->away && process->away->place == line) return;
  if (process->away) teller_.end(*process->away);
  process->away = teller_.begin(process->present, {.place = line, .role = Role::Away});
}

} // namespace slangsim::journeys
