#include "runner/report/figure.h"
#include "runner/report/profiles.h"
#include "runner/results/invocation.h"
#include "runner/results/read.h"
#include "runner/results/text.h"
#include "runner/results/write.h"
#include "support/json_string.h"
#include "support/number_text.h"

#include <catch2/catch.hpp>

#include <bit>
#include <random>

using namespace slangsim;
using namespace slangsim::results;

namespace {

Estimate estimateOf(std::initializer_list<double> values) {
  Accumulator accumulator;
  for (double value : values) accumulator.add(value);
  return accumulator.estimate();
}

Replication replication(uint64_t index, std::vector<std::string> names, std::vector<double> values) {
  return {index, std::make_shared<const std::vector<std::string>>(std::move(names)), std::move(values)};
}

Replication detailed(uint64_t index, Detail detail) {
  return {.index = index, .detail = std::make_shared<const Detail>(std::move(detail))};
}

Results resultsOf(std::vector<Scenario> scenarios) {
  return {.design = {.replications = 1000}, .scenarios = std::move(scenarios)};
}

std::string shown(double mean, double halfWidth) {
  report::Figure figure = report::figureOf({2, mean, halfWidth});
  return figure.mean + " " + figure.halfWidth;
}

} // namespace

TEST_CASE("intervals use Student's t") {
  CHECK(estimateOf({0, 2}).halfWidth == Approx(12.7062047));
  Estimate five = estimateOf({1, 2, 3, 4, 5});
  CHECK(five.mean == 3);
  CHECK(five.halfWidth == Approx(2.7764451 * std::sqrt(0.5)));
  CHECK(estimateOf({1e9 + 1, 1e9 + 2, 1e9 + 3, 1e9 + 4, 1e9 + 5}).halfWidth == Approx(five.halfWidth));
}

TEST_CASE("intervals neither overflow nor vanish at the extremes") {
  for (double unit : {1e-300, 1e-170, 1e170, 1e300}) {
    Estimate five = estimateOf({0, unit, 2 * unit, 3 * unit, 4 * unit});
    CHECK(five.mean / unit == Approx(2));
    CHECK(five.halfWidth / unit == Approx(2.7764451 * std::sqrt(0.5)));
  }
  CHECK(estimateOf({1.5e308, -1.5e308}).mean == 0);
  CHECK(estimateOf({1e-300, 1, 3e300}).mean == Approx(1e300));
}

TEST_CASE("skewness is the same at any scale") {
  for (double unit : {1e-300, 1.0, 1e300}) CHECK(estimateOf({0, 0, unit, 0, 0}).skewness == Approx(1.5));
  CHECK(estimateOf({1, 1, 1, 1, 1e200}).skewness == Approx(1.5));
  CHECK(std::isnan(estimateOf({3, 3, 3}).skewness));
}

TEST_CASE("too few values give missing figures, never zero") {
  CHECK(std::isnan(estimateOf({NAN}).mean));
  Estimate one = estimateOf({NAN, 4});
  CHECK(one.n == 1);
  CHECK(one.mean == 4);
  CHECK(std::isnan(one.halfWidth));
  CHECK_FALSE(one.excludesZero());
  CHECK(estimateOf({1, HUGE_VAL, 2}).mean == HUGE_VAL);
}

TEST_CASE("a mean of zero meets only an absolute precision") {
  CHECK_FALSE(estimateOf({0, 0, 0}).meets({"x", 5, true}));
  CHECK(estimateOf({0, 0, 0}).meets({"x", 5, false}));
  CHECK(Estimate{9, -100, 2}.meets({"x", 2, true}));
  CHECK_FALSE(Estimate{9, -100, 2.1}.meets({"x", 2, true}));
}

TEST_CASE("differences pair replications by index and metrics by name") {
  Results results =
      resultsOf({{{}, {replication(0, {"a"}, {1}), replication(1, {"a"}, {50}), replication(2, {"a"}, {3})}},
                 {{}, {replication(0, {"b", "a"}, {7, 2}), replication(2, {"a"}, {6})}}});
  Summary summary(results);
  REQUIRE(summary.metrics() == std::vector<std::string>{"a", "b"});
  const ScenarioSummary &second = summary.scenarios()[1];
  CHECK(second.differences[0].n == 2);
  CHECK(second.differences[0].mean == 2);
  CHECK(second.estimates[1].n == 1);
  CHECK(second.differences[1].n == 0);
  CHECK(toCsv(results, summary) == "replication,a,b\n0,1,\n1,50,\n2,3,\n0,2,7\n2,6,\n");
}

TEST_CASE("every number survives JSON") {
  std::mt19937_64 random(1);
  Replication all = replication(0, {"a", "b", "c", "d"}, {HUGE_VAL, -HUGE_VAL, 5e-324, 18446744073709551616.0});
  Results results = resultsOf({{{}, {all}}});
  results.design.seed = UINT64_MAX;
  for (uint64_t index = 1; index < 1000; ++index) {
    all.index = index;
    for (double &value : all.values) value = std::bit_cast<double>(random() & ~(uint64_t{1} << 52));
    results.scenarios[0].replications.push_back(all);
  }
  Results read = fromJson(toJson(results, Summary(results)));
  CHECK(read.design.seed == UINT64_MAX);
  for (size_t i = 0; i < 1000; ++i)
    REQUIRE(read.scenarios[0].replications[i].values == results.scenarios[0].replications[i].values);
}

TEST_CASE("text is made safe for each format") {
  CHECK(validUtf8("caf\xC3\xA9 \xF0\x9F\x98\x80") == "caf\xC3\xA9 \xF0\x9F\x98\x80");
  CHECK(validUtf8("a\xE9z\xC0\x80\xED\xA0\x80\xC3") == "a\uFFFDz\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD");
  std::string json;
  appendJsonString(json, "</script>\"\\\n");
  CHECK(json == R"("\u003c/script>\"\\\u000a")");
  CHECK(shellWord("a=1,2:3%") == "a=1,2:3%");
  CHECK(shellWord("it's $x") == R"('it'\''s $x')");
  CHECK(rangesText({1, 2, 3, 7, 9, 10}) == "1-3, 7, 9-10");
  CHECK(numberText(100000) == "100000");
}

TEST_CASE("figures have the digits that their intervals deserve") {
  CHECK(shown(41.31234, 2.149) == "41.3 2.1");
  CHECK(shown(0.912345, 0.00123) == "0.9123 0.0012");
  CHECK(shown(3.14159, 0.0999) == "3.14 0.10");
  CHECK(shown(123456.7, 1234.5) == "123457 1234");
  CHECK(shown(-0.001, 3) == "0.0 3.0");
  CHECK(shown(1.23456e-9, 2.1e-11) == "1.235e-09 2.1e-11");
  CHECK(shown(2.5, 0) == "2.5 0");
  CHECK(shown(NAN, NAN) == "missing ");
  CHECK(report::valueText(1234567) == "1234567");
}

TEST_CASE("series are pooled at the longest period, over the replications that lasted") {
  Results results = resultsOf(
      {{{}, {detailed(0, {0, {{"q", "length", {1, 3, 5}}}}), detailed(1, {1, {{"q", "length", {10, 20}}}})}}});
  results.design.resolution = 0;
  std::vector<report::Profile> profiles = report::poolSeries(results);
  REQUIRE(profiles.size() == 1);
  CHECK(profiles[0].step == 2);
  CHECK(profiles[0].lines.at(0).values == std::vector<double>{6, 20});
}

TEST_CASE("histograms are pooled in the widest bins, without far outliers") {
  Results results = resultsOf({{{},
                                {detailed(0, {0, {}, {{"t", 0, -1, {100, 200, 200}}}}),
                                 detailed(1, {0, {}, {{"t", 1, 0, {300, 199, 0, 0, 1}}}})}}});
  std::vector<report::Profile> profiles = report::poolHistograms(results);
  REQUIRE(profiles.size() == 1);
  CHECK(profiles[0].start == -2);
  CHECK(profiles[0].step == 2);
  CHECK_THAT(profiles[0].lines.at(0).values, Catch::Approx(std::vector<double>{10, 70, 19.9}));
}
