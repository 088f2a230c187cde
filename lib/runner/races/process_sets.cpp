#include "runner/races/process_sets.h"

#include <algorithm>
#include <bit>

namespace slangsim::races {
namespace {

constexpr uint32_t leafBits = 6;
constexpr uint32_t lowestCachedHeight = 3;
constexpr uint32_t cacheBits = 14;

/// Whether `member` lies in the upper half of a node at `height`.
bool goesHigh(uint32_t member, uint32_t height) { return member >> (leafBits + height - 1) & 1; }

} // namespace

ProcessSets::Set ProcessSets::single(uint32_t member) {
  const uint32_t bit = 1u << (member % 32);
  Set set{add(goesHigh(member, 0) ? Node{0, bit} : Node{bit, 0})};
  while (member >> leafBits >> set.height) {
    ++set.height;
    set.node = add(goesHigh(member, set.height) ? Node{0, set.node} : Node{set.node, 0});
  }
  return set;
}

ProcessSets::Set ProcessSets::unite(Set a, Set b) {
  if (b.node == 0) return a;
  if (a.node == 0) return b;
  if (a.height < b.height) a = raised(a, b.height);
  if (a.height == b.height) return {uniteNodes(a.node, b.node, a.height), a.height};
  const Node top = nodes_[a.node];
  const uint32_t low = raised(unite({top.low, a.height - 1}, b), a.height - 1).node;
  return low == top.low ? a : Set{add({low, top.high}), a.height};
}

bool ProcessSets::contains(Set set, uint32_t member) const {
  if (member >> leafBits >> set.height) return false;
  uint32_t value = set.node;
  for (uint32_t height = set.height + 1; height-- > 0;)
    value = goesHigh(member, height) ? nodes_[value].high : nodes_[value].low;
  return value >> (member % 32) & 1;
}

std::optional<uint32_t> ProcessSets::firstMissing(Set set, Set wanted) {
  const Set both = unite(set, wanted);
  if (both == set) return std::nullopt;
  // The union shares with `set` every node that gained nothing.
  uint32_t before = raised(set, both.height).node, after = both.node, member = 0;
  if (set.height < both.height) after = uniteNodes(before, after, both.height);
  for (uint32_t height = both.height + 1; height-- > 0;) {
    const Node was = nodes_[before], is = nodes_[after];
    const bool high = was.low == is.low;
    member = member * 2 + high;
    before = high ? was.high : was.low;
    after = high ? is.high : is.low;
  }
  return member * 32 + static_cast<uint32_t>(std::countr_zero(after & ~before));
}

uint32_t ProcessSets::add(Node node) {
  nodes_.push_back(node);
  return static_cast<uint32_t>(nodes_.size() - 1);
}

ProcessSets::Set ProcessSets::raised(Set set, uint32_t height) {
  for (; set.height < height; ++set.height)
    if (set.node != 0) set.node = add({set.node, 0});
  return set;
}

uint32_t ProcessSets::uniteNodes(uint32_t a, uint32_t b, uint32_t height) {
  if (a == b || b == 0) return a;
  if (a == 0) return b;
  KnownUnion *known = nullptr;
  if (height >= lowestCachedHeight) {
    unions_.resize(size_t{1} << cacheBits);
    known = &unions_[(a * 0x9e3779b1u ^ b * 0x85ebca6bu) >> (32 - cacheBits)];
    if (known->a == a && known->b == b) return known->result;
  }
  const Node left = nodes_[a], right = nodes_[b];
  const Node both =
      height == 0 ? Node{left.low | right.low, left.high | right.high}
                  : Node{uniteNodes(left.low, right.low, height - 1), uniteNodes(left.high, right.high, height - 1)};
  const uint32_t result = both == left ? a : both == right ? b : add(both);
  if (known) *known = {a, b, result};
  return result;
}

} // namespace slangsim::races
