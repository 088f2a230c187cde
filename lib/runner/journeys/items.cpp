#include "runner/journeys/items.h"

namespace slangsim::journeys {

void Items::put(const slangsim_event &event, uint32_t channel, uint32_t kind) {
  const auto taken = event.item_type ? objects_.extract(event.item) : values_.extract(event.process.number);
  if (taken) teller_.end(taken.mapped().stay);
  const Stay present = taken ? taken.mapped().present : teller_.arrive(++count_, kind);
  stored_.emplace(std::pair(channel, event.item),
                  Item{present, teller_.begin(present, {.place = channel, .role = Role::Stored})});
}

void Items::get(const slangsim_event &event, uint32_t channel) {
  Item item = stored_.extract(stored_.lower_bound({channel, event.item})).mapped();
  dropValueOf(event.process.number);
  // One that was put twice is two items, of which only the last to be got goes on.
  if (event.item_type) drop(objects_, event.item);
  teller_.end(item.stay);
  item.stay = teller_.begin(item.present, {.place = channel, .role = Role::Taken});
  (event.item_type ? objects_[event.item] : values_[event.process.number]) = item;
}

void Items::dropAllIn(uint32_t channel) {
  auto each = stored_.lower_bound({channel, 0});
  for (; each != stored_.end() && each->first.first == channel; each = stored_.erase(each)) depart(each->second);
}

void Items::addOpenStays(std::vector<Stay> &stays) const {
  const auto addAll = [&](const auto &items) {
    for (const auto &[key, item] : items) stays.insert(stays.end(), {item.present, item.stay});
  };
  addAll(stored_);
  addAll(objects_);
  addAll(values_);
}

void Items::depart(const Item &item) const {
  teller_.end(item.stay);
  teller_.end(item.present);
}

void Items::drop(Hands &hands, uint64_t key) {
  if (const auto taken = hands.extract(key)) depart(taken.mapped());
}

} // namespace slangsim::journeys
