// The queue of waiters and items against a plain sorted list.
#include "../library/bare_run.h"
#include "core/queue.h"

#include <catch2/catch.hpp>

#include <algorithm>
#include <deque>
#include <random>

TEST_CASE("a queue keeps higher priorities first, and arrival order within one") {
  const unsigned priorities = GENERATE(1, 2, 5, 1000);
  BareRun run;
  std::mt19937 random(priorities);
  std::deque<slrt_node> nodes;
  std::vector<slrt_node *> expected;
  slrt_queue queue{};
  for (int step = 0; step < 5000; step++) {
    if (random() % 40 < expected.size()) {
      const auto leaving = expected.begin() + static_cast<ptrdiff_t>(random() % expected.size());
      slrt_queue_remove(&queue, *leaving);
      expected.erase(leaving);
    } else {
      slrt_node *node = &nodes.emplace_back(slrt_node{.priority = static_cast<double>(random() % priorities)});
      const bool ahead = random() % 5 == 0;
      if (ahead)
        slrt_queue_insert(run, &queue, node, true);
      else
        slrt_queue_add(run, &queue, node);
      const auto goesBehind = [&](const slrt_node *other) {
        return other->priority < node->priority || (ahead && other->priority == node->priority);
      };
      expected.insert(std::ranges::find_if(expected, goesBehind), node);
    }
    std::vector<slrt_node *> found;
    for (slrt_node *node = queue.first; node; node = node->next) found.push_back(node);
    REQUIRE(found == expected);
    REQUIRE(queue.count == expected.size());
    REQUIRE(queue.last == (expected.empty() ? nullptr : expected.back()));
  }
}
