// Which processes of one instant are bound to run after which.
#pragma once

#include "runner/races/process_sets.h"
#include "slangsim_inspect.h"

#include <set>
#include <unordered_map>

namespace slangsim::races {

/// Keeps for each process its past: the set of those that it follows. It follows whoever spawned, woke, interrupted or
/// cancelled it, and all that they followed then. It also follows those who would have woken it had it come first:
/// whoever put what it gets, or gave up what it acquires.
class Ordering {
public:
  using Set = ProcessSets::Set;
  /// Processes are numbered densely within an instant.
  using Id = uint32_t;

  /// Takes any event but an access.
  void observe(const slangsim_event &event);

  Id idOf(const slangsim_process &process);
  const slangsim_process &processOf(Id id) const { return processes_[id].process; }

  /// Adds `id`, which is making an access, to `accessors`.
  void noteAccess(Id id, Set &accessors);
  /// Makes `id` follow `earlier`, and all that they follow.
  void follow(Id id, Set earlier);
  Set unite(Set a, Set b) { return sets_.unite(a, b); }
  Set pastOf(Id id) const { return processes_[id].past; }
  /// One of `accessors` that might as well have run after `id`.
  std::optional<Id> firstUnordered(Id id, Set accessors);

private:
  struct Process {
    slangsim_process process;
    Set self, past, pastAtLastAccess;
  };

  void acquire(Id id, const void *resource);
  void release(Id id, const void *resource);
  void offer(Id id, const void *thing);
  void take(Id id, const void *thing);

  ProcessSets sets_;
  std::unordered_map<uint64_t, Id> ids_;
  std::vector<Process> processes_;
  /// For each channel, level and resource, the pasts of those who supplied it.
  std::unordered_map<const void *, Set> suppliers_;
  /// The holds that began in this instant without a wait.
  std::set<std::pair<Id, const void *>> grabbed_;
  uint64_t running_ = 0;
};

} // namespace slangsim::races
