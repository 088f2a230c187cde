// Begins and ends stays at the present time, and tells a listener.
#pragma once

#include "runner/journeys/stay.h"

namespace slangsim::journeys {

struct Teller {
  /// A new stay for whoever has the stay `present`.
  Stay begin(const Stay &present, Stay stay) {
    stay.who = present.who;
    stay.kind = present.kind;
    stay.serial = ++begun;
    stay.since = now;
    listener.begin(stay);
    return stay;
  }

  Stay arrive(uint64_t who, uint32_t kind) { return begin({.who = who, .kind = kind}, {}); }

  void end(Stay stay, Outcome outcome = Outcome::Done) const {
    stay.outcome = outcome;
    stay.until = now;
    listener.end(stay);
  }

  Listener &listener;
  slangsim_ticks now = 0;
  uint64_t begun = 0;
};

} // namespace slangsim::journeys
