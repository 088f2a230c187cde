// The event queue, through the real scheduler, against a plain sorted list.
#include "../library/bare_run.h"
#include "scheduler/scheduler.h"
#include "scheduler/waiting.h"

#include <catch2/catch.hpp>

#include <map>
#include <random>
#include <utility>

namespace {

/// How far ahead timers are set.
enum class Spread { Ties, Near, Exponential, Wild };

class Exercise {
public:
  Exercise(uint64_t seed, size_t processes, Spread spread) : random_(seed), spread_(spread), processes_(processes) {
    slangsim_run *run = run_;
    run->host.output_user = this;
    slangsim_set_resolution(run, 0);
    for (slrt_process &process : processes_) {
      process.step = [](slangsim_run *run, slrt_process *woken) {
        static_cast<Exercise *>(run->host.output_user)->wake(*woken);
      };
      set(process);
    }
  }

  /// Pauses at random limits on the way. Gives how many processes woke out of turn.
  size_t runOut(size_t steps) {
    stepsLeft_ = steps;
    slangsim_run *run = run_;
    while (!expected_.empty()) {
      const slangsim_ticks next = expected_.begin()->first;
      wrong_ += slrt_timers_earliest(run) != next;
      const slangsim_ticks limit = random_() % 2 ? next : next + gap();
      slrt_run_until(run, limit);
      wrong_ += !expected_.empty() && (expected_.begin()->first < limit || run->now != limit);
      if (wrong_) break;
    }
    return wrong_ + (slrt_run_until(run, SLANGSIM_FOREVER) != SLANGSIM_IDLE);
  }

  size_t cancelled = 0, mostMemory = 0;

private:
  slangsim_ticks gap() {
    switch (spread_) {
    case Spread::Ties: return static_cast<slangsim_ticks>(1 + random_() % 5) * 1000000000;
    case Spread::Near: return static_cast<slangsim_ticks>(1 + random_() % 100);
    case Spread::Exponential: return 1 + static_cast<slangsim_ticks>(std::exponential_distribution<>(1e-9)(random_));
    default: return static_cast<slangsim_ticks>(1 + (random_() >> (16 + random_() % 48)));
    }
  }

  /// A multimap keeps equal times in order of insertion.
  void set(slrt_process &process) {
    slangsim_run *run = run_;
    const slangsim_ticks time = run->now + gap();
    const auto kind = random_() % 6;
    run->current = &process;
    const slangsim_ticks limit = std::exchange(run->limit, 0); // so that no delay runs ahead
    if (kind < 2)
      slrt_delay_whole(run, time - run->now, 0);
    else
      slrt_timers_add(run, time, reinterpret_cast<uintptr_t>(&process) | (kind > 2 ? SLRT_TRACKED : 0));
    run->limit = limit;
    tracked_[&process] = kind > 2;
    places_[&process] = expected_.emplace(time, &process);
  }

  void wake(slrt_process &process) {
    slangsim_run *run = run_;
    wrong_ += expected_.begin()->first != run->now || expected_.begin()->second != &process;
    expected_.erase(places_[&process]);
    process.wake_reasons = 0; // as slrt_collect would
    if (stepsLeft_ == 0) return;
    if (--stepsLeft_ % 1000 == 0) mostMemory = std::max(mostMemory, slangsim_memory_in_use(run));
    set(process);
    for (int tries = 0; tries < 3; tries++) {
      slrt_process &other = processes_[random_() % processes_.size()];
      if (!tracked_[&other] || !other.timer) continue;
      slrt_timers_cancel(run, &other);
      expected_.erase(places_[&other]);
      set(other);
      cancelled++;
    }
  }

  BareRun run_;
  std::mt19937_64 random_;
  Spread spread_;
  std::vector<slrt_process> processes_;
  std::multimap<slangsim_ticks, slrt_process *> expected_;
  std::map<slrt_process *, decltype(expected_)::iterator> places_;
  std::map<slrt_process *, bool> tracked_;
  size_t stepsLeft_ = 0, wrong_ = 0;
};

} // namespace

TEST_CASE("timers come due in order of time, then of setting, whatever is cancelled") {
  const size_t processes = GENERATE(1, 2, 16, 17, 40, 3000);
  const Spread spread = GENERATE(Spread::Ties, Spread::Near, Spread::Exponential, Spread::Wild);
  CAPTURE(processes, spread);
  Exercise exercise(processes * 31 + static_cast<size_t>(spread), processes, spread);
  CHECK(exercise.runOut(8000) == 0);
  CHECK(exercise.cancelled > 500);
}

TEST_CASE("cancelled timers leave no garbage") {
  Exercise brief(1, 200, Spread::Exponential), lengthy(1, 200, Spread::Exponential);
  REQUIRE(brief.runOut(5000) + lengthy.runOut(50000) == 0);
  CHECK(lengthy.mostMemory < brief.mostMemory * 3 / 2);
}
