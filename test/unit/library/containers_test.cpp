#include "bare_run.h"
#include "random/picking.h"
#include "values/map.h"
#include "values/sort.h"
#include "values/string_helpers.h"
#include "values/summary.h"

#include <catch2/catch.hpp>

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

namespace {

using Entries = std::vector<std::pair<std::string, std::string>>;

std::string keyText(slrt_kind kind, slrt_value key) {
  return kind == SLRT_STRING ? slrt_chars(stringOf(key)) : std::to_string(key);
}

Entries entriesOf(const BareRun &run, const slrt_map *map, slrt_kind kind) {
  slrt_array *keys = slrt_map_keys(run, map), *values = slrt_map_values(run, map);
  Entries entries;
  entries.reserve(keys->length);
  for (int32_t i = 0; i < keys->length; ++i)
    entries.emplace_back(keyText(kind, slrt_element(keys, i)), slrt_chars(stringOf(slrt_element(values, i))));
  slrt_release(run, keys);
  slrt_release(run, values);
  return entries;
}

/// Releases `array`.
std::vector<std::string> takeStrings(const BareRun &run, slrt_array *array) {
  std::vector<std::string> strings(array->length);
  for (int32_t i = 0; i < array->length; ++i) strings[i] = slrt_chars(stringOf(slrt_element(array, i)));
  slrt_release(run, array);
  return strings;
}

} // namespace

TEST_CASE("a map agrees with a plain list under random changes, and leaks nothing") {
  const slrt_kind kind = GENERATE(SLRT_LONG, SLRT_STRING);
  const unsigned keyCount = GENERATE(5, 40, 300);
  const BareRun run;
  std::mt19937 random(keyCount);
  slrt_map *map = slrt_map_make(run, kind, SLRT_STRING);
  Entries expected;
  for (int step = 0; step < 8000; ++step) {
    const uint64_t number = random() % keyCount;
    const slrt_value key = kind == SLRT_LONG
                               ? number << 40
                               : valueOf(run.string(std::string(number % 20, 'k') + std::string(number / 20, '!')));
    const std::string text = keyText(kind, key);
    const auto found = std::ranges::find(expected, text, &Entries::value_type::first);
    REQUIRE(slrt_map_has(map, key) == (found != expected.end()));
    REQUIRE(run.take(stringOf(slrt_map_get_or(map, key, 0))) == (found != expected.end() ? found->second : ""));
    const bool isFilling = step / 1000 % 2 == 0;
    if (random() % 20 < (isFilling ? 16 : 1)) {
      slrt_string *value = run.string(std::to_string(step));
      slrt_map_set(run, map, key, valueOf(value));
      (found != expected.end() ? *found : expected.emplace_back()) = {text, run.take(value)};
    } else {
      slrt_map_remove(run, map, key);
      if (found != expected.end()) expected.erase(found);
    }
    slrt_release_value(run, kind, key);
    if (step % 50) continue;
    slrt_map *copy = slrt_map_copy(run, map);
    REQUIRE(entriesOf(run, map, kind) == expected);
    REQUIRE(entriesOf(run, copy, kind) == expected);
    slrt_release(run, copy);
  }
  slrt_release(run, map);
  CHECK(slangsim_memory_in_use(run) == 0);
}

TEST_CASE("a map's memory follows its length") {
  const BareRun run;
  slrt_map *map = slrt_map_make(run, SLRT_LONG, SLRT_LONG);
  constexpr slrt_value window = 1000, churn = 200'000;
  size_t early = 0;
  for (slrt_value key = 0; key < churn; ++key) {
    slrt_map_set(run, map, key, key);
    slrt_map_remove(run, map, key - window);
    if (key == 10 * window) early = slangsim_memory_in_use(run);
  }
  CHECK(slrt_map_length(map) == window);
  CHECK(slangsim_memory_in_use(run) == early);
  for (slrt_value key = churn - window; key < churn - 1; ++key) slrt_map_remove(run, map, key);
  CHECK(slangsim_memory_in_use(run) < early / 20);
  CHECK(slrt_map_get(run, map, churn - 1, 0) == churn - 1);
}

TEST_CASE("an array agrees with a vector under random changes, and leaks nothing") {
  const BareRun run;
  std::mt19937 random(GENERATE(1, 2));
  slrt_array *array = slrt_array_make(run, SLRT_STRING, 3, 0);
  std::vector<std::string> expected(3);
  for (int step = 0; step < 2000; ++step) {
    const std::string text = std::to_string(random() % 100);
    slrt_string *string = run.string(text);
    const auto index = static_cast<ptrdiff_t>(random() % (expected.size() + 1));
    const auto action = random() % 200;
    if (action < 60) {
      slrt_array_push(run, array, valueOf(string), 0);
      expected.push_back(text);
    } else if (action < 120 || index == array->length) {
      slrt_array_insert(run, array, index, valueOf(string), 0);
      expected.insert(expected.begin() + index, text);
    } else if (action < 150) {
      REQUIRE(run.take(stringOf(slrt_array_remove(run, array, index, 0))) == expected[index]);
      expected.erase(expected.begin() + index);
    } else if (action < 170) {
      REQUIRE(run.take(stringOf(slrt_array_pop(run, array, 0))) == expected.back());
      expected.pop_back();
    } else if (action < 180) {
      slrt_array_reverse(array);
      std::ranges::reverse(expected);
    } else if (action < 190) {
      slrt_array_sort(run, array);
      std::ranges::sort(expected);
    } else if (action < 199) {
      REQUIRE(run.take(stringOf(slrt_array_max(run, array, 0))) == std::ranges::max(expected));
      REQUIRE(std::ranges::count(expected, run.take(stringOf(slrt_choice(run, array, nullptr, 0)))) > 0);
    } else {
      slrt_array_clear(run, array);
      expected.clear();
    }
    slrt_release(run, string);
    REQUIRE(takeStrings(run, slrt_array_copy(run, array)) == expected);
  }
  slrt_release(run, array);
  CHECK(slangsim_memory_in_use(run) == 0);
}

TEST_CASE("sorting floats is stable and puts NaN last, at every length") {
  const BareRun run;
  const double choices[] = {NAN, -NAN, 0.0, -0.0, HUGE_VAL, -HUGE_VAL, -1.5, 2, 3};
  std::mt19937 random(1);
  for (int length = 0; length < 140; ++length) {
    std::vector<slrt_value> values(length), expected;
    slrt_array *array = slrt_array_make(run, SLRT_FLOAT, length, 0);
    for (int i = 0; i < length; ++i)
      slrt_set_element(array, i, values[i] = slrt_from_float(choices[random() % std::size(choices)]));
    for (const double next : std::initializer_list<double>{-HUGE_VAL, -1.5, 0, 2, 3, HUGE_VAL, NAN})
      std::ranges::copy_if(values, std::back_inserter(expected), [&](slrt_value value) {
        return slrt_to_float(value) == next || (std::isnan(next) && std::isnan(slrt_to_float(value)));
      });
    slrt_array_sort(run, array);
    for (int i = 0; i < length; ++i) values[i] = slrt_element(array, i);
    REQUIRE(values == expected);
  }
}

TEST_CASE("the string helpers leak nothing") {
  using Strings = std::vector<std::string>;
  const BareRun run;
  slrt_string *text = run.string(" a,é,,B "), *comma = run.string(",");
  slrt_array *parts = slrt_split(run, text, comma);
  CHECK(run.take(slrt_string_join(run, parts, nullptr, 0)) == " aéB ");
  CHECK(takeStrings(run, parts) == Strings{" a", "é", "", "B "});
  CHECK(takeStrings(run, slrt_split(run, text, nullptr)).size() == 8);
  CHECK(takeStrings(run, slrt_split_words(run, text)) == Strings{"a,é,,B"});
  CHECK(run.take(slrt_replace(run, text, comma, nullptr, 0)) == " aéB ");
  CHECK(run.take(slrt_string_concat(run, comma, nullptr)) == ",");
  CHECK(run.take(slrt_string_concat(run, comma, text)) == ", a,é,,B ");
  CHECK(run.take(slrt_repeat(run, comma, 1000, 0)) == std::string(1000, ','));
  CHECK(run.take(slrt_upper(run, text)) == " A,é,,B ");
  CHECK(run.take(slrt_trim(run, text)) == "a,é,,B");
  slrt_release(run, text);
  slrt_release(run, comma);
  CHECK(slangsim_memory_in_use(run) == 0);
}
