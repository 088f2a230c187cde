// The terms in which a run is told as journeys: customers stay at places.
#pragma once

#include "slangsim.h"

#include <string>

namespace slangsim::journeys {

/// All processes of one function, or one thread, or the items of one type.
struct Kind {
  std::string name;
  /// Whether they are followed from arrival to departure. That may become known at any time in the run.
  bool isCustomer = false;
  bool isThread = false, isItem = false;
};

enum class Role : uint8_t {
  Present, ///< From arrival to departure. It has no place.
  Away,    ///< At no station, and blocked at a line of the model.
  Queued,  ///< For a resource. Every request has such a stay, if only of no length.
  Holding,
  Out,     ///< In an outage.
  Putting, ///< Waiting to put into a channel or level. Like a request, every put has one.
  Getting,
  Stored, ///< An item in a channel.
  Taken,  ///< An item that was got from the channel, and has yet to be put anywhere or dropped.
};

enum class Outcome : uint8_t {
  Open,
  Done,
  GaveUp,
  Diverted, ///< It left the queue, but does not count as giving up: it was served in another, or had been here.
  Preempted,
  Undone, ///< The grant was taken back before the process saw it, so it gave up after all.
};

struct Stay {
  /// A process's number, or an item's; each count from 1.
  uint64_t who = 0;
  uint32_t kind = 0, place = 0;
  Role role = Role::Present;
  Outcome outcome = Outcome::Open;
  /// It is a preempted `use` that waits again, and not a new request.
  bool resumes = false;
  /// The units held or out are `count` from number `unit`, which is otherwise 0.
  int64_t unit = 0, count = 1;
  double priority = 0;
  /// Stays are numbered in order of beginning.
  uint64_t serial = 0;
  slangsim_ticks since = 0, until = SLANGSIM_FOREVER;
};

/// What a station has, apart from its stays. The members are those of slangsim_probe.
struct Stock {
  double capacity = 0, relieved = 0, amount = 0;

  bool operator==(const Stock &) const = default;
};

/// Is told all in order of time.
class Listener {
public:
  virtual void begin(const Stay &stay) = 0;
  /// A stay with several units may end in parts.
  virtual void end(const Stay &stay) = 0;
  virtual void change(uint32_t place, const Stock &stock, slangsim_ticks time) = 0;

protected:
  ~Listener() = default;
};

} // namespace slangsim::journeys
