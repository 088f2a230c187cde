// The use of a resource beyond its capacity.
#include "../library/bare_run.h"
#include "modelling/acquire.h"

#include <catch2/catch.hpp>

TEST_CASE("overtime is the units in use beyond the capacity, times how long they were") {
  const BareRun bare;
  slangsim_run *run = bare;
  slrt_process holder{};
  run->current = &holder;
  const auto at = [&](double time) { REQUIRE(slangsim_to_ticks(run, time, &run->now)); };
  slrt_resource *resource = slrt_resource_make(run, 4, nullptr, 0);
  const auto overtime = [&] { return slrt_metric(run, slrt_from_pointer(resource), SLRT_METRIC_OVERTIME); };
  REQUIRE(slrt_acquire_now(run, resource, 4, 0, false, 0));
  at(10);
  CHECK(overtime() == 0);
  slrt_set_capacity(run, resource, 1, 0);
  at(12);
  slrt_release_units(run, resource, 2, 0);
  at(17);
  CHECK(overtime() == 3 * 2 + 1 * 5);
  slangsim_reset_statistics(run);
  at(20);
  slrt_set_capacity(run, resource, 2, 0);
  at(30);
  CHECK(overtime() == 3);
}
