#include "runner/races/detector.h"
#include "runner/races/process_sets.h"

#include <catch2/catch.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <random>

using namespace slangsim::races;

namespace {

using Lines = std::set<std::pair<uint32_t, uint32_t>>;

/// Feeds a detector with made-up events, and collects the pairs of lines that it reports.
class Script {
public:
  Script() {
    for (uint32_t line = 0; line < sites_.size(); ++line) sites_[line] = {"model.sl", "", "x", line, 1, 1};
  }

  void act(slangsim_action action, uint64_t process, uint64_t other = 0) {
    detector_.observe({.action = action, .process = {process, "p"}, .other = {other, "p"}, .thing = this}, time);
  }

  void access(uint64_t process, slangsim_access kind, uint32_t line, int64_t slot = 0) {
    detector_.observe({.action = SLANGSIM_ACCESS,
                       .process = {process, "p"},
                       .site = &sites_.at(line),
                       .thing = this,
                       .access = kind,
                       .slot = slot},
                      time);
  }

  slangsim_ticks time = 0;
  Lines reported;
  size_t reports = 0;

private:
  std::array<slangsim_site, 32> sites_{};
  Detector detector_{[this](const Race &race) {
    reported.insert(std::minmax(race.first.site->line, race.second.site->line));
    ++reports;
  }};
};

} // namespace

TEST_CASE("process sets agree with std::set") {
  const uint32_t range = GENERATE(40u, 300u, 200000u);
  std::mt19937 random(range);
  ProcessSets sets;
  std::vector<std::pair<ProcessSets::Set, std::set<uint32_t>>> pool(1);
  for (int round = 0; round < 1500; ++round) {
    const auto member = static_cast<uint32_t>(random() % range >> random() % 12);
    pool.push_back({sets.single(member), {member}});
    auto [a, plainA] = pool[random() % pool.size()];
    const auto [b, plainB] = pool[pool.size() - 1 - random() % std::min<size_t>(pool.size(), 6)];

    std::vector<uint32_t> missing;
    std::ranges::set_difference(plainB, plainA, std::back_inserter(missing));
    REQUIRE(sets.firstMissing(a, b) == (missing.empty() ? std::nullopt : std::optional(missing.front())));
    REQUIRE((sets.unite(a, b) == a) == missing.empty());
    REQUIRE(sets.contains(a, member) == plainA.contains(member));
    plainA.insert(missing.begin(), missing.end());
    pool.emplace_back(sets.unite(a, b), plainA);
  }
}

TEST_CASE("the detector agrees with a comparison of all pairs of accesses") {
  struct Seen {
    uint64_t process;
    slangsim_access kind;
    uint32_t line;
    int64_t slot;
  };
  constexpr slangsim_access kinds[] = {SLANGSIM_READ, SLANGSIM_READ, SLANGSIM_ADD, SLANGSIM_MULTIPLY, SLANGSIM_WRITE};
  constexpr uint64_t processes = 7;
  for (unsigned seed = 0; seed < 300; ++seed) {
    std::mt19937 random(seed);
    Script script;
    Lines expected;
    std::vector<Seen> seen;
    std::map<uint64_t, std::set<uint64_t>> past;
    for (uint64_t process = 1; process <= processes; ++process) {
      past[process].insert(process);
      for (int count = 0; count < 2; ++count) {
        const Seen next{process, kinds[random() % 5], static_cast<uint32_t>(random() % 32),
                        static_cast<int64_t>(random() % 4) - 2};
        script.access(process, next.kind, next.line, next.slot);
        for (const Seen &old : seen) {
          const bool overlap =
              old.slot == next.slot || old.slot == SLANGSIM_ALL_SLOTS || next.slot == SLANGSIM_ALL_SLOTS;
          if (overlap && (old.kind != next.kind || old.kind == SLANGSIM_WRITE) && !past[process].contains(old.process))
            expected.insert(std::minmax(old.line, next.line));
        }
        seen.push_back(next);
      }
      for (uint64_t other = process + 1; other <= processes; ++other) {
        if (random() % 2) continue;
        script.act(SLANGSIM_WAKE, process, other);
        past[other].insert(past[process].begin(), past[process].end());
      }
    }
    CAPTURE(seed);
    REQUIRE(script.reported == expected);
    REQUIRE(script.reports == expected.size());
  }
}

TEST_CASE("what lies between two writes decides whether they race") {
  Script script;
  bool race = false;
  script.act(SLANGSIM_RESUME, 1);
  script.access(1, SLANGSIM_WRITE, 1);
  SECTION("nothing") { race = true; }
  SECTION("time") { script.time = 1; }
  SECTION("signals are published") { script.act(SLANGSIM_PUBLISH, 0); }
  SECTION("the memory is freed and used again") { script.act(SLANGSIM_FREE, 1); }
  SECTION("an item is handed over") {
    script.act(SLANGSIM_PUT, 1);
    script.act(SLANGSIM_GET, 2);
  }
  SECTION("an older hold is given up") {
    script.act(SLANGSIM_RELEASE, 1);
    script.act(SLANGSIM_ACQUIRE, 2);
  }
  SECTION("both find a resource free") {
    script.act(SLANGSIM_ACQUIRE, 1);
    script.act(SLANGSIM_RELEASE, 1);
    script.act(SLANGSIM_ACQUIRE, 2);
    race = true;
  }
  SECTION("the second wakes the first too late") {
    script.act(SLANGSIM_WAKE, 2, 1);
    race = true;
  }
  script.access(2, SLANGSIM_WRITE, 2);
  CHECK(script.reported == (race ? Lines{{1, 2}} : Lines{}));
}

TEST_CASE("one stray among thousands of ordered processes is found") {
  constexpr uint64_t workers = 5000, boss = workers + 1;
  const uint64_t stray = GENERATE(0, 1, 64, 4097, 5000);
  Script script;
  for (uint64_t worker = 1; worker <= workers; ++worker) {
    script.access(worker, SLANGSIM_ADD, 1);
    if (worker != stray) script.act(SLANGSIM_WAKE, worker, boss);
  }
  script.access(boss, SLANGSIM_READ, 2);
  CHECK(script.reported == (stray ? Lines{{1, 2}} : Lines{}));
}
