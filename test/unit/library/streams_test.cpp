#include "bare_run.h"
#include "random/continuous.h"
#include "random/discrete.h"
#include "random/picking.h"
#include "random/portable.h"
#include "values/summary.h"

#include <catch2/catch.hpp>

#include <cmath>
#include <set>

namespace {

struct Draw {
  const char *name;
  /// `size` scales the parameters, and takes each sampler through all its methods as it grows.
  double (*sample)(const BareRun &run, double size, slrt_stream *stream);
  uint64_t digest;
};

#define DRAW(function, digest, ...)                                                                                    \
  {#function,                                                                                                          \
   [](const BareRun &run, [[maybe_unused]] double size, slrt_stream *stream) {                                         \
     return static_cast<double>(slrt_##function(run, __VA_ARGS__ __VA_OPT__(, ) stream, 0));                           \
   },                                                                                                                  \
   digest}

double shuffled(const BareRun &run, double size, slrt_stream *stream) {
  slrt_array *array = slrt_array_make(run, SLRT_INT, static_cast<int64_t>(size) + 1, 0);
  slrt_set_element(array, 0, 1);
  slrt_shuffle(run, array, stream, 0);
  const int32_t place = slrt_array_index_of(array, 1);
  slrt_release(run, array);
  return place;
}

// The digests pin what seed 1 gives. They must never change.
constexpr Draw draws[] = {
    DRAW(random, 0x6cd080e42e435445),
    DRAW(uniform, 0x17d0fa77ec28ca08, -1, size),
    DRAW(exponential, 0xced25190fc3a3a1e, size),
    DRAW(normal, 0xb9e3af27788cfc24, 1, size),
    DRAW(lognormal, 0x687cae96fcebe448, 3, size),
    DRAW(triangular, 0xedd2f42b31132a32, 0, size, 100),
    DRAW(erlang, 0x943e7ad4acabbfc8, static_cast<int32_t>(size) + 1, 2),
    DRAW(gamma, 0x72916066932a6131, size, 2),
    DRAW(weibull, 0xbac37c5b2304e509, size, 2),
    DRAW(beta, 0x62d99f862ef24029, size, 2),
    DRAW(pareto, 0x256c958b84c96c1a, size, 2),
    DRAW(randint_int, 0xb33ec815270fc54a, 0, static_cast<int32_t>(size)),
    DRAW(randint_long, 0x498ddca038526568, INT64_MIN, static_cast<int64_t>(size)),
    DRAW(bernoulli, 0xeaaf330c0a037984, size / 100),
    DRAW(poisson, 0x9a749d293f4a6f2f, size),
    DRAW(binomial, 0x7c08d1ef56c06bfd, 60, size / 100),
    DRAW(geometric, 0xe5241ee8adb4a50f, size / 100),
    DRAW(choice, 0xd00789ff778633a4, run.array(SLRT_INT, {1, 2, 3})),
    DRAW(choice_by_floats, 0x2ffa98781d8f71ef, run.array(SLRT_INT, {1, 2, 3}), run.floats({10, size, 20})),
    {"shuffle", shuffled, 0x31347201b990e7f6},
};

double unitsOff(double result, long double exact) {
  const auto rounded = static_cast<double>(exact);
  return static_cast<double>(std::abs(result - exact) / std::abs(std::nextafter(rounded, INFINITY) - rounded));
}

} // namespace

TEST_CASE("the generators give their published sequences") {
  const BareRun run;
  slrt_stream stream{{}, {1, 2, 3, 4}};
  for (const uint64_t expected : {41943041ULL, 58720359ULL, 3588806011781223ULL, 3591011842654386ULL,
                                  9228616714210784205ULL, 9973669472204895162ULL})
    CHECK(slrt_draw(run, &stream) == expected);
  uint64_t state = 0;
  for (const uint64_t expected : {0xe220a8397b1dcdafULL, 0x6e789e6aa1b965f4ULL, 0x06c45d188009454fULL})
    CHECK(slrt_expand(&state) == expected);
}

TEST_CASE("a seed's numbers are the same in every release, rare paths included") {
  for (const Draw &draw : draws) {
    const BareRun run;
    uint64_t digest = 0;
    for (int i = 0; i < 50'000; ++i) {
      digest ^= slrt_from_float(draw.sample(run, (1 + i % 400) / 4.0, nullptr));
      digest = slrt_expand(&digest);
    }
    CAPTURE(draw.name);
    CHECK(digest == draw.digest);
  }
}

TEST_CASE("every sampler takes one number from its own stream, whatever its parameters") {
  constexpr int count = 2000;
  for (const Draw &draw : draws) {
    const BareRun run, twin;
    slrt_stream *stream = slrt_stream_named(run, run.string("service"));
    slrt_stream *twinStream = slrt_stream_named(twin, twin.string("service"));
    for (int i = 0; i < count; ++i) {
      draw.sample(run, (1 + i % 400) / 4.0, stream);
      slrt_draw(twin, twinStream);
    }
    CAPTURE(draw.name);
    CHECK(slrt_draw(run, stream) == slrt_draw(twin, twinStream));
    CHECK(slrt_draw(run, nullptr) == slrt_draw(twin, nullptr));
  }
}

TEST_CASE("scenarios with nearby parameters get closely correlated variates") {
  for (const Draw &draw : draws) {
    if (draw.name == std::string("randint_long") || draw.name == std::string("shuffle")) continue;
    for (const double size : {5.0, 49.0}) {
      const BareRun one, other;
      constexpr int count = 4000;
      double sumX = 0, sumY = 0, sumXX = 0, sumYY = 0, sumXY = 0;
      for (int i = 0; i < count; ++i) {
        const double x = draw.sample(one, size, nullptr), y = draw.sample(other, size * 1.05, nullptr);
        sumX += x, sumY += y, sumXX += x * x, sumYY += y * y, sumXY += x * y;
      }
      CAPTURE(draw.name, size);
      CHECK((count * sumXY - sumX * sumY) / std::sqrt((count * sumXX - sumX * sumX) * (count * sumYY - sumY * sumY)) >
            0.75);
    }
  }
}

TEST_CASE("a stream depends on the seed, the replication and its name alone") {
  const BareRun run, busy;
  slrt_draw(busy, nullptr);
  slrt_draw(busy, slrt_stream_named(busy, busy.string("other")));
  slrt_stream *stream = slrt_stream_named(run, run.string("arrivals"));
  CHECK(slrt_stream_named(run, run.string("arrivals")) == stream);
  CHECK(slrt_draw(run, stream) == slrt_draw(busy, slrt_stream_named(busy, busy.string("arrivals"))));

  std::set<uint64_t> firsts;
  for (uint64_t seed = 0; seed < 10; ++seed)
    for (uint64_t replication = 0; replication < 10; ++replication)
      for (const char *name : {"", "a", "ab", "ba", "eight ch", "eight chs", "a long name, one", "a long name, two"}) {
        const BareRun fresh(seed, replication);
        firsts.insert(slrt_draw(fresh, slrt_stream_named(fresh, fresh.string(name))));
      }
  CHECK(firsts.size() == 800);
}

TEST_CASE("the samplers' own exp and log are accurate") {
  const BareRun run;
  double expOff = 0, logOff = 0, log1pOff = 0;
  for (int i = 0; i < 100'000; ++i) {
    const double x = slrt_uniform(run, -745, 709, nullptr, 0) / (i % 2 ? 1 : 500), y = std::exp(x);
    expOff = std::max(expOff, unitsOff(slrt_portable_exp(x), std::exp(static_cast<long double>(x))));
    logOff = std::max(logOff, unitsOff(slrt_portable_log(y), std::log(static_cast<long double>(y))));
    const double z = y < 1 && i % 4 < 2 ? -y : y;
    log1pOff = std::max(log1pOff, unitsOff(slrt_portable_log1p(z), std::log1p(static_cast<long double>(z))));
  }
  CHECK(expOff < 1.5);
  CHECK(logOff < 1.5);
  CHECK(log1pOff < 3);
  CHECK(slrt_portable_exp(0) == 1);
  CHECK(slrt_portable_exp(710) == INFINITY);
  CHECK(slrt_portable_exp(-INFINITY) == 0);
  CHECK(slrt_portable_log(1) == 0);
  CHECK(slrt_portable_log1p(-1) == -INFINITY);
}
