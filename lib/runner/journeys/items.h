// Follows items from channel to channel.
//
// An object is known by its address: it arrives when it is first put, and departs when it is freed. Any other value
// has no identity. It stays with the process that got it until that asks for another or ends, and is taken to be what
// that process next puts.
#pragma once

#include "runner/journeys/teller.h"
#include "slangsim_inspect.h"

#include <map>
#include <unordered_map>
#include <vector>

namespace slangsim::journeys {

class Items {
public:
  explicit Items(Teller &teller) : teller_(teller) {}

  /// `kind` is the item's, if it is new.
  void put(const slangsim_event &event, uint32_t channel, uint32_t kind);
  void get(const slangsim_event &event, uint32_t channel);
  /// Ends the journey of any plain value that the process has.
  void dropValueOf(uint64_t process) { drop(values_, process); }
  /// For any freed thing.
  void dropObject(const void *address) { drop(objects_, reinterpret_cast<uintptr_t>(address)); }
  /// For a freed channel.
  void dropAllIn(uint32_t channel);
  void addOpenStays(std::vector<Stay> &stays) const;

private:
  struct Item {
    Stay present, stay;
  };
  using Hands = std::unordered_map<uint64_t, Item>;

  void depart(const Item &item) const;
  void drop(Hands &hands, uint64_t key);

  Teller &teller_;
  uint64_t count_ = 0;
  /// By channel and bits. Of equal values, the oldest comes first.
  std::multimap<std::pair<uint32_t, uint64_t>, Item> stored_;
  /// Those that are taken, by address and by process.
  Hands objects_, values_;
};

} // namespace slangsim::journeys
