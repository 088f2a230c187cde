#include "runner/experiment/ledger.h"
#include "runner/experiment/shard.h"
#include "runner/experiment/sweep.h"
#include "runner/experiment/warmup.h"
#include "runner/results/merge.h"
#include "runner/results/write.h"

#include <catch2/catch.hpp>

#include <random>

using namespace slangsim::experiment;
using namespace slangsim::results;
using Catch::Contains;

namespace {

using Texts = std::vector<std::string>;

Texts range(const char *text) { return sweepValues({"x", text}, true); }

Shard automatic(const std::map<std::string, std::string> &variables) {
  return findShard("auto", [&](const char *name) {
    auto variable = variables.find(name);
    return variable == variables.end() ? nullptr : variable->second.c_str();
  });
}

/// Stands in for a model: the same task always gives the same value, and a few fail.
Replication replicate(Task task) {
  std::mt19937_64 random(task.scenario * 1000 + task.index);
  if (random() % 10 == 0) return {.index = task.index, .error = Message{"", "failed"}};
  return {task.index, std::make_shared<const Texts>(Texts{"x"}), {static_cast<double>(50 + random() % 50)}};
}

/// Keeps up to `jobs` tasks in hand, and finishes them in a random order.
Ledger::Outcome work(const Results &blank, size_t jobs, std::mt19937_64 &random) {
  Ledger ledger(blank, random() % 2);
  std::vector<Task> inHand;
  std::string output;
  do {
    for (std::optional<Task> task; inHand.size() < jobs && (task = ledger.claim());) inHand.push_back(*task);
    if (inHand.empty()) break;
    std::swap(inHand[random() % inHand.size()], inHand.back());
    Task task = inHand.back();
    inHand.pop_back();
    ledger.add(task.scenario, replicate(task), std::to_string(task.scenario) + ":" + std::to_string(task.index) + " ");
    output += ledger.takeOutput();
  } while (!ledger.complete());
  return {ledger.close().results, output};
}

std::string json(const Results &results) { return toJson(results, Summary(results)); }

} // namespace

TEST_CASE("ranges are worked in decimals") {
  CHECK(range("0.1:0.3:0.1") == Texts{"0.1", "0.2", "0.3"});
  CHECK(range("2:7:2") == Texts{"2", "4", "6"});
  CHECK(range("9:11") == Texts{"9", "10", "11"});
  CHECK(range(".5:-0.5:-5e-1") == Texts{"0.5", "0", "-0.5"});
  CHECK(range("1e3:2e3:1e3") == Texts{"1000", "2000"});
  CHECK(range("4:4:-1") == Texts{"4"});
  CHECK(range("9007199254740992:9007199254740993") == Texts{"9007199254740992", "9007199254740993"});
  CHECK(sweepValues({"x", "9:30, 10:30"}, false) == Texts{"9:30", "10:30"});
}

TEST_CASE("bad ranges say why") {
  CHECK_THROWS_WITH(range("1:5:0"), Contains("a step of zero"));
  CHECK_THROWS_WITH(range("5:1:1"), Contains("steps away from its end"));
  CHECK_THROWS_WITH(range("1:x:1"), Contains("'x' is not a number"));
  CHECK_THROWS_WITH(range("1:2:3:4"), Contains("neither a list"));
  CHECK_THROWS_WITH(range("0:1:1e-9"), Contains("more than 100000 scenarios"));
  CHECK_THROWS_WITH(range("0:1e300:1e-300"), Contains("too many digits"));
  CHECK_THROWS_WITH(range(""), Contains("has no values"));
}

TEST_CASE("MSER-5 drops a start that is off course, and no more") {
  auto series = [](size_t offCourse, double drift) {
    std::vector<double> values(200);
    for (size_t i = 0; i < values.size(); ++i)
      values[i] = (i < offCourse ? 9 : 0) + (i % 2 ? 1 : -1) + drift * double(i);
    return values;
  };
  CHECK(truncationOf(series(0, 0)) == 0U);
  CHECK(truncationOf(series(40, 0)) == 40U);
  CHECK(truncationOf(std::vector<double>(200, 3)) == 0U);
  CHECK_FALSE(truncationOf(series(120, 0)));
  CHECK_FALSE(truncationOf(series(0, 0.1)));
  std::vector<double> gappy = series(40, 0);
  gappy.insert(gappy.begin(), 7, NAN);
  CHECK(truncationOf(gappy) == 47U);
}

TEST_CASE("--shard auto reads the launcher's environment") {
  std::map<std::string, std::string> array{{"SLURM_ARRAY_TASK_ID", "4"},   {"SLURM_ARRAY_TASK_COUNT", "4"},
                                           {"SLURM_ARRAY_TASK_MIN", "0"},  {"SLURM_ARRAY_TASK_MAX", "6"},
                                           {"SLURM_ARRAY_TASK_STEP", "2"}, {"SLURM_PROCID", "0"},
                                           {"SLURM_NTASKS", "5"}};
  CHECK(automatic(array) == Shard{3, 4});
  array.insert({{"OMPI_COMM_WORLD_RANK", "1"}, {"OMPI_COMM_WORLD_SIZE", "5"}});
  CHECK(automatic(array) == Shard{12, 20});
  array["SLURM_ARRAY_TASK_MAX"] = "8";
  CHECK_THROWS_WITH(automatic(array), Contains("evenly spaced"));
  CHECK(automatic({{"PMI_RANK", "0"}, {"PMI_SIZE", "2"}}) == Shard{1, 2});
  CHECK(automatic({{"SLURM_PROCID", "2"}, {"SLURM_STEP_NUM_TASKS", "3"}, {"SLURM_NTASKS", "8"}}) == Shard{3, 3});
  CHECK_THROWS_WITH(automatic({{"SLURM_ARRAY_TASK_ID", "1"}}), Contains("SLURM_ARRAY_TASK_COUNT, which is not set"));
  CHECK_THROWS_WITH(automatic({}), Contains("found no Slurm job array"));
}

TEST_CASE("a job array may list its tasks") {
  const auto task = [](const char *id, const char *count, const char *last) {
    return automatic({{"SLURM_ARRAY_TASK_ID", id},
                      {"SLURM_ARRAY_TASK_COUNT", count},
                      {"SLURM_ARRAY_TASK_MIN", "1"},
                      {"SLURM_ARRAY_TASK_MAX", last},
                      {"SLURM_ARRAY_TASK_STEP", "1"}});
  };
  CHECK(task("3", "4", "7") == Shard{2, 4});
  CHECK(task("7", "4", "7") == Shard{4, 4});
  CHECK(task("1", "1", "1") == Shard{1, 1});
  CHECK_THROWS_WITH(task("2", "4", "7"), Contains("this is task 2 among 4 from 1 to 7"));
  CHECK_THROWS_WITH(task("1", "4", "8"), Contains("evenly spaced"));
  CHECK_THROWS_WITH(task("1", "4", "2"), Contains("evenly spaced"));
  CHECK_THROWS_WITH(task("1", "0", "1"), Contains("evenly spaced"));
}

TEST_CASE("a batch script is not taken for the first of its job's tasks") {
  CHECK_THROWS_WITH(automatic({{"SLURM_PROCID", "0"}, {"SLURM_NTASKS", "8"}}), Contains("put srun before the command"));
  CHECK(automatic({{"SLURM_PROCID", "0"}, {"SLURM_NTASKS", "1"}}) == Shard{1, 1});
}

TEST_CASE("neither the order of finishing nor the sharding changes results or output") {
  std::mt19937_64 random(7);
  for (int trial = 0; trial < 200; ++trial) {
    Results blank{.design = {.replications = 1 + random() % 120}, .scenarios = std::vector<Scenario>(1 + random() % 4)};
    if (trial % 2) blank.design.precisions = {{"x", 5, true}};
    Ledger::Outcome serial = work(blank, 1, random), parallel = work(blank, 2 + random() % 30, random);
    REQUIRE(serial.results.complete);
    REQUIRE(json(parallel.results) == json(serial.results));
    REQUIRE(parallel.output == serial.output);

    std::vector<Part> parts(1 + random() % 7);
    for (size_t i = 0; i < parts.size(); ++i) {
      blank.shard = Shard{i + 1, parts.size()};
      parts[i].results = work(blank, 3, random).results;
    }
    std::shuffle(parts.begin(), parts.end(), random);
    REQUIRE(json(merge(parts)) == json(serial.results));
  }
}
