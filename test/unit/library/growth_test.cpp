#include "bare_run.h"
#include "statistics/histogram.h"

#include <catch2/catch.hpp>

#include <algorithm>
#include <cmath>
#include <deque>
#include <random>
#include <vector>

TEST_CASE("an array agrees with a deque under changes near both ends, and leaks nothing") {
  const slrt_kind kind = GENERATE(SLRT_BYTE, SLRT_INT, SLRT_LONG);
  const BareRun run;
  std::mt19937 random(kind);
  slrt_array *array = run.array(kind, {});
  std::deque<slrt_value> expected;
  for (int step = 0; step < 12000; ++step) {
    const bool adds = expected.empty() || random() % 10 < (step / 1500 % 2 ? 3 : 7);
    const size_t places = expected.size() + adds, distance = random() % (step % 9 ? 3 : 500) % places;
    const auto index = static_cast<int64_t>(random() % 2 ? distance : places - 1 - distance);
    if (adds) {
      slrt_array_insert(run, array, index, step % 256, 0);
      expected.insert(expected.begin() + index, step % 256);
    } else {
      REQUIRE(slrt_array_remove(run, array, index, 0) == expected[index]);
      expected.erase(expected.begin() + index);
    }
    REQUIRE(array->length == std::ssize(expected));
    for (int32_t i = 0; step % 100 == 0 && i < array->length; ++i) REQUIRE(slrt_element(array, i) == expected[i]);
  }
  slrt_release(run, array);
  CHECK(slangsim_memory_in_use(run) == 0);
}

TEST_CASE("an array that turns over in either direction stays within three times its length") {
  const bool forwards = GENERATE(true, false);
  const BareRun run;
  slrt_array *array = slrt_array_make(run, SLRT_BYTE, 1000, 0);
  for (int i = 0; i < 20000; ++i) {
    slrt_array_insert(run, array, forwards ? 1000 : 0, 1, 0);
    slrt_array_remove(run, array, forwards ? 0 : 1000, 0);
  }
  CHECK(slangsim_memory_in_use(run) < 3000);
}

TEST_CASE("a string that is appended to is seldom copied, and leaks nothing") {
  const BareRun run;
  slrt_string *place = run.string("x"), *tail = run.string("abc");
  std::string expected = "x";
  size_t copied = 0;
  for (int i = 0; i < 30000; ++i, expected += "abc") {
    slrt_string *held = place;
    slrt_retain(held);
    place = slrt_string_append(run, held, tail, place);
    if (place != held) copied += slrt_string_size(held);
    slrt_release(run, held);
    slrt_release(run, held);
  }
  CHECK(copied < 8 * expected.size());
  CHECK(run.take(place) == expected);
  slrt_release(run, tail);
  CHECK(slangsim_memory_in_use(run) == 0);
}

TEST_CASE("a quantile is the sample's, rounded to seven bits, before and after a histogram gets its table") {
  const BareRun run;
  std::mt19937 random(1);
  slrt_histogram histogram{};
  std::vector<double> sorted;
  for (int i = 0; i < 400; ++i) {
    const double value =
        std::ldexp(static_cast<int>(random() % 2001) - 1000, static_cast<int>(random() % 8)) * (i % 9 != 0);
    slrt_histogram_add(run, &histogram, value, 1);
    sorted.insert(std::ranges::upper_bound(sorted, value), value);
    for (size_t rank = 1; rank <= sorted.size(); rank += 7) {
      int exponent;
      const double mantissa = std::frexp(sorted[rank - 1], &exponent);
      REQUIRE(slrt_histogram_quantile(&histogram, sorted.size(), static_cast<double>(rank) / (i + 1)) ==
              std::ldexp(std::round(mantissa * 128), exponent - 7));
    }
  }
  slrt_histogram_clear(run, &histogram);
  CHECK(slangsim_memory_in_use(run) == 0);
}

TEST_CASE("a bucket does not straddle a whole number") {
  const BareRun run;
  slrt_histogram histogram{};
  for (const double value : {99.7, 100.0, 100.2}) slrt_histogram_add(run, &histogram, value, 1);
  using Buckets = std::vector<std::pair<double, uint64_t>>;
  Buckets buckets;
  slrt_histogram_visit(
      &histogram,
      [](void *user, double value, uint64_t weight) { static_cast<Buckets *>(user)->emplace_back(value, weight); },
      &buckets);
  CHECK(buckets == Buckets{{99.5, 1}, {100, 2}});
}
