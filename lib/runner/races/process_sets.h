// Immutable sets of small numbers that share their structure.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace slangsim::races {

/// Owns the sets. Each is a binary trie with 64 members to a leaf, so sets that differ little are joined and compared
/// in logarithmic time, and a copy is free.
class ProcessSets {
public:
  /// Empty by default. Equal handles mean equal sets; the reverse holds only where `unite` says so.
  struct Set {
    uint32_t node = 0;
    uint32_t height = 0;
    bool operator==(const Set &) const = default;
  };

  Set single(uint32_t member);
  /// Gives `a` itself if `b` adds nothing to it.
  Set unite(Set a, Set b);
  bool contains(Set set, uint32_t member) const;
  /// The least member of `wanted` that `set` lacks.
  std::optional<uint32_t> firstMissing(Set set, Set wanted);

private:
  /// The two children, or in a leaf the two halves of its bits. Node 0 is empty at any height.
  struct Node {
    uint32_t low = 0, high = 0;
    bool operator==(const Node &) const = default;
  };
  struct KnownUnion {
    uint32_t a = 0, b = 0, result = 0;
  };

  uint32_t add(Node node);
  Set raised(Set set, uint32_t height);
  uint32_t uniteNodes(uint32_t a, uint32_t b, uint32_t height);

  std::vector<Node> nodes_{1};
  /// A lossy cache, so that large sets with no structure in common are walked once and not at every use.
  std::vector<KnownUnion> unions_;
};

} // namespace slangsim::races
