// The queue of waiters and items against a plain sorted list.
#include "../library/bare_run.h"
#include "core/queue.h"

#include <catch2/catch.hpp>

#include <algorithm>
#include <deque>
#include <random>

TEST_CASE("a queue keeps higher priorities first, and lower tickets within one") {
  const unsigned priorities = GENERATE(1, 2, 5, 1000);
  const size_t length = GENERATE(40, 3000);
  BareRun run;
  std::mt19937 random(priorities);
  std::deque<slrt_node> nodes;
  std::vector<slrt_node *> expected, setAside, left;
  slrt_queue queue{};
  const auto takeAny = [&](std::vector<slrt_node *> &from) {
    const auto place = from.begin() + static_cast<ptrdiff_t>(random() % from.size());
    slrt_node *taken = *place;
    from.erase(place);
    return taken;
  };
  const auto placeOf = [&](const slrt_node *node) {
    return std::ranges::find_if(expected, [&](const slrt_node *other) {
      return other->priority < node->priority || (other->priority == node->priority && other->ticket > node->ticket);
    });
  };
  const size_t memoryAtFirst = slangsim_memory_in_use(run);
  bool hadLandmarks = false;
  for (int step = 0; step < 8000; step++) {
    if (random() % (2 * length) < expected.size()) {
      slrt_node *node = takeAny(expected);
      const bool stays = random() % 5 == 0;
      (stays ? slrt_queue_set_aside : slrt_queue_remove)(run, &queue, node);
      (stays ? setAside : left).push_back(node);
    } else if (random() % 10 == 0 && !setAside.empty()) {
      slrt_queue_remove(run, &queue, takeAny(setAside));
    } else if (random() % 3 == 0 && !left.empty()) {
      slrt_node *node = takeAny(left);
      const auto place = placeOf(node);
      REQUIRE(slrt_queue_seek(run, &queue, node->priority, node->ticket) ==
              (place == expected.begin() ? nullptr : place[-1]));
      slrt_queue_insert(run, &queue, node);
      expected.insert(place, node);
    } else {
      slrt_node *node = &nodes.emplace_back();
      slrt_rank_last(run, node, static_cast<double>(random() % priorities));
      slrt_queue_add(run, &queue, node);
      expected.insert(placeOf(node), node);
    }
    std::vector<slrt_node *> found;
    for (slrt_node *node = queue.first; node; node = node->next) found.push_back(node);
    REQUIRE((found == expected));
    REQUIRE(queue.count == expected.size() + setAside.size());
    REQUIRE(queue.last == (expected.empty() ? nullptr : expected.back()));
    hadLandmarks |= queue.landmarks != nullptr;
  }
  CHECK(hadLandmarks);
  for (slrt_node *node : expected) slrt_queue_remove(run, &queue, node);
  CHECK(slangsim_memory_in_use(run) == memoryAtFirst);
}
