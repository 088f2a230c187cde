// Works out from a run's events who is where. The animation and the event log both rest on this.
//
// Every process has stays, but only those of some kinds are customers: a kind is one once any of its processes asks
// for a resource, or ends after using a channel or level. That leaves out what feeds or serves a model for ever.
#pragma once

#include "runner/journeys/items.h"
#include "runner/journeys/places.h"
#include "runner/journeys/units.h"

#include <string_view>

namespace slangsim::journeys {

/// Its memory grows only with the processes, items and stations that exist at once.
class Account {
public:
  Account(slangsim_run *run, Listener &listener) : run_(run), teller_{listener} {}
  Account(const Account &) = delete;

  /// Needs all events from the start of the run.
  void observe(const slangsim_event &event);
  /// Tells the listener what is still untold, and gives the stays that have not ended. No event may follow.
  std::vector<Stay> close();

  const std::vector<Kind> &kinds() const { return kinds_; }
  Places &places() { return places_; }

private:
  struct Process {
    Stay present;
    /// Oldest first. Outages are among the holds.
    std::vector<Stay> waits, holds;
    std::optional<Stay> away;
    /// The place whose grant to it is being taken back.
    std::optional<uint32_t> undoneAt;
    bool hasTraded = false, isPaused = false;
  };
  struct Release {
    Process *process;
    uint32_t place;
    int64_t amount;
    bool isUndone;
  };

  void spawn(const slangsim_process &process, const slangsim_site *site);
  uint32_t kindOfItem(const char *type);
  void retire(uint64_t number);
  Process &processOf(const slangsim_process &process);
  void observeStation(const slangsim_event &event, uint32_t place);

  Stay begin(Process &process, const Stay &stay);
  void wait(Process &process, const slangsim_event &event, uint32_t place);
  void withdraw(Process &process, uint32_t place, std::string_view winner);
  void serve(Process &process, const Stay &request);
  void occupy(Process &process, Stay stay, int64_t amount);
  std::vector<Stay> vacate(Process &process, uint32_t place, Role role, int64_t amount, Outcome outcome);
  void trade(Process &process, const slangsim_event &event, uint32_t place);
  void restock(const slangsim_event &event);
  void free(const void *thing);

  void settleRelease(const slangsim_event *next);
  void settleStep();

  slangsim_run *run_;
  Teller teller_;
  std::vector<Kind> kinds_;
  std::unordered_map<std::string_view, uint32_t> functionKinds_, itemKinds_;
  Places places_;
  std::unordered_map<uint32_t, Units> units_;
  std::unordered_map<uint64_t, Process> processes_;
  Items items_{teller_};
  /// Only the next event shows whether it is a preemption.
  std::optional<Release> release_;
  /// The process that last blocked, and where. Only the end of its step shows whether it is in a queue too.
  Process *blocked_ = nullptr;
  const slangsim_site *blockedAt_ = nullptr;
};

} // namespace slangsim::journeys
