#include "runner/results/read.h"

#include "runner/results/json_view.h"
#include "runner/results/write.h"
#include "support/encoding.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/number_text.h"

#include <algorithm>
#include <unordered_set>

namespace slangsim::results {

namespace {

template <class Read> auto readEach(const JsonView &array, Read read) {
  std::vector<decltype(read(array))> all;
  for (const JsonView &item : array.items()) all.push_back(read(item));
  return all;
}

std::vector<std::string> readStrings(const JsonView &array) {
  return readEach(array, [](const JsonView &item) { return item.string(); });
}

Setting readSetting(const JsonView &view) { return {view["name"].string(), view["value"].string()}; }

Precision readPrecision(const JsonView &view) {
  return {view["metric"].string(), view["half_width"].amount(), view["percent"].boolean()};
}

Constraint readConstraint(const JsonView &view) {
  return {view["metric"].string(), view["at_most"].boolean(), view["bound"].number()};
}

Goal readGoal(const JsonView &view) {
  return {view["metric"].string(), view["maximize"].boolean(), view["within"].amount(),
          readEach(view["subject_to"], readConstraint)};
}

Verdict readVerdict(const JsonView &view) {
  const auto name = std::ranges::find(verdictNames, view.string());
  if (name == verdictNames.end()) view.fail("is no verdict");
  return static_cast<Verdict>(name - verdictNames.begin());
}

DataColumn readData(const JsonView &view) {
  return {view["path"].string(), view["column"].string(), view["numeric"].boolean(), view["digest"].string()};
}

Message readMessage(const JsonView &view) { return {view["place"].string(), view["message"].string()}; }

std::vector<double> readNumbers(const JsonView &array) {
  return readEach(array, [](const JsonView &item) { return item.number(); });
}

Series readSeries(const JsonView &view) {
  Series series{view["name"].string(), view["quantity"].string(), readNumbers(view["means"])};
  if (auto counts = view.find("counts")) series.counts = readNumbers(*counts);
  if (!series.counts.empty() && series.counts.size() != series.means.size()) view.fail("lacks a count for each mean");
  return series;
}

std::vector<Period> readPeriods(const JsonView &array, size_t metricCount) {
  return readEach(array, [&](const JsonView &view) {
    Period period{view["start"].amount(), view["measured"].amount(), readNumbers(view["values"])};
    if (period.values.size() != metricCount) view.fail("lacks a value for each metric");
    return period;
  });
}

ParamNote readParamNote(const JsonView &view) {
  return {view["name"].string(), view["description"].string(), view["range"].string()};
}

Histogram readHistogram(const JsonView &view) {
  constexpr int furthestExponent = 1100;
  Histogram histogram{view["name"].string(), view["exponent"].integer(-furthestExponent, furthestExponent),
                      view["first"].integer(-Histogram::reach, Histogram::reach),
                      readEach(view["counts"], [](const JsonView &count) { return count.count(); })};
  if (histogram.first + std::ssize(histogram.counts) > Histogram::reach) view.fail("has too many bins");
  if (auto byTime = view.find("by_time")) histogram.byTime = byTime->boolean();
  return histogram;
}

Detail readDetail(const JsonView &view) {
  return {view["period_exponent"].integer(0, 62), readEach(view["series"], readSeries),
          readEach(view["histograms"], readHistogram)};
}

std::vector<std::string> distinctKeys(const JsonView &object) {
  std::vector<std::string> keys;
  std::unordered_set<std::string_view> seen;
  for (const JsonView &member : object.members()) {
    if (!seen.insert(member.name()).second) object.fail("has " + quote(member.name()) + " twice");
    keys.push_back(member.name());
  }
  return keys;
}

void readMetrics(const JsonView &metrics, Replication &replication, MetricNames &recent) {
  const std::vector<JsonView> members = metrics.members();
  for (const JsonView &metric : members) replication.values.push_back(metric.number());
  auto named = [](const JsonView &member, const std::string &name) { return member.name() == name; };
  if (!recent || !std::equal(members.begin(), members.end(), recent->begin(), recent->end(), named))
    recent = std::make_shared<const std::vector<std::string>>(distinctKeys(metrics));
  replication.names = recent;
}

Replication readReplication(const JsonView &view, MetricNames &recent) {
  Replication replication{view["index"].count()};
  if (auto error = view.find("error"))
    replication.error = readMessage(*error);
  else
    readMetrics(view["metrics"], replication, recent);
  if (auto warnings = view.find("warnings")) replication.warnings = readEach(*warnings, readMessage);
  if (auto data = view.find("data")) replication.data = readEach(*data, readData);
  if (auto detail = view.find("detail")) replication.detail = std::make_shared<const Detail>(readDetail(*detail));
  if (auto count = view.find("results")) replication.resultCount = count->count(0, replication.values.size());
  if (auto periods = view.find("periods")) replication.periods = readPeriods(*periods, replication.values.size());
  if (auto omissions = view.find("omissions")) replication.omissions = readStrings(*omissions);
  return replication;
}

Param readParam(const JsonView &view) {
  const std::string &name = view.name();
  const Json &value = view.node();
  if (value.is_null()) return {name};
  if (value.is_string()) return {name, view.string(), Param::Text};
  if (value.is_boolean()) return {name, view.boolean() ? "true" : "false", Param::Literal};
  if (value.is_number_unsigned()) return {name, std::to_string(view.count()), Param::Literal};
  if (value.is_number_integer()) return {name, std::to_string(value.get<int64_t>()), Param::Literal};
  return {name, numberText(view.number()), Param::Literal};
}

Design readDesign(const JsonView &root) {
  JsonView model = root["model"], experiment = root["experiment"];
  Design design{model["name"].string(), model["hash"].string(), model["options"].string(), root["seed"].count()};
  design.replications = experiment["reps"].count(1, mostReplications);
  if (auto first = experiment.find("replication")) design.firstReplication = first->count(0, mostReplications);
  if (auto until = experiment.find("until")) design.until = until->amount();
  design.warmup = experiment["warmup"].amount();
  design.resolution = experiment["resolution_exponent"].integer(-18, 18);
  if (auto limit = experiment.find("step_limit")) design.stepLimit = limit->count();
  design.sets = readEach(experiment["set"], readSetting);
  design.sweeps = readEach(experiment["sweep"], readSetting);
  design.precisions = readEach(experiment["precision"], readPrecision);
  if (auto file = experiment.find("scenario_file"))
    design.scenarioFile = {(*file)["path"].string(), readStrings((*file)["params"])};
  if (auto goal = experiment.find("goal")) design.goal = readGoal(*goal);
  if (auto pilot = experiment.find("pilot"))
    design.pilot = {(*pilot)["slowest"].string(), readStrings((*pilot)["unsettled"])};
  if (auto metrics = experiment.find("metrics")) design.metrics = readStrings(*metrics);
  if (auto length = experiment.find("period")) {
    design.periodLength = length->amount();
    design.cycle = experiment["cycle"].amount();
  }
  if (auto params = model.find("params")) design.paramNotes = readEach(*params, readParamNote);
  return design;
}

/// A file that claims to be complete has all of its share. A stopping rule may end that share early, and a search
/// runs what it sees fit.
void checkIndices(const JsonView &view, const Results &results, size_t number) {
  const std::vector<Replication> &replications = results.scenarios[number].replications;
  uint64_t end = results.design.firstReplication + results.design.replications;
  uint64_t expected = nextOwned(results, number, results.design.firstReplication);
  for (size_t i = 0; i < replications.size(); ++i) {
    uint64_t index = replications[i].index;
    if (i > 0 && index == replications[i - 1].index) view.fail("has replication " + std::to_string(index) + " twice");
    if (results.design.goal) continue;
    if (index < expected || index >= end || nextOwned(results, number, index) != index)
      view.fail("has replication " + std::to_string(index) + ", which does not belong to it");
    if (results.complete && index != expected) view.fail("lacks replication " + std::to_string(expected));
    expected = nextOwned(results, number, index + 1);
  }
  bool mayEndEarly = results.design.goal || (!results.design.precisions.empty() && !replications.empty());
  if (results.complete && expected < end && !mayEndEarly) view.fail("lacks replication " + std::to_string(expected));
}

void readScenarios(const JsonView &list, Results &results) {
  std::vector<std::string> paramNames;
  MetricNames recent;
  for (const JsonView &view : list.items()) {
    JsonView params = view["params"];
    Scenario &scenario = results.scenarios.emplace_back();
    for (const JsonView &param : params.members()) scenario.params.push_back(readParam(param));
    if (results.scenarios.size() == 1) paramNames = distinctKeys(params);
    if (distinctKeys(params) != paramNames) params.fail("has other names than in the first scenario");
    if (auto label = view.find("label")) scenario.label = label->string();
    if (scenario.label.empty() != results.scenarios.front().label.empty())
      view.fail("has a label, or lacks one, unlike the first scenario");
    if (auto verdict = view.find("verdict"); verdict && results.design.goal) scenario.verdict = readVerdict(*verdict);
    for (const char *key : {"replications", "failures"}) {
      JsonView replications = view[key];
      for (const JsonView &item : replications.items()) scenario.replications.push_back(readReplication(item, recent));
    }
    std::sort(scenario.replications.begin(), scenario.replications.end(),
              [](const Replication &a, const Replication &b) { return a.index < b.index; });
    checkIndices(view, results, results.scenarios.size() - 1);
  }
  if (results.scenarios.empty()) list.fail("is empty");
}

} // namespace

Results fromJson(std::string_view bytes) {
  const Json tree = parseJson(decodeText(bytes));
  JsonView root(tree);
  if (!tree.is_object() || !root.find("format")) throw Failure("it has no 'format', so it is not what --json writes");
  if (uint64_t format = root["format"].count(1); format > jsonFormat)
    throw Failure("it has format " + std::to_string(format) + ", and this release reads up to format " +
                  std::to_string(jsonFormat) + "; use a newer release");
  Results results{readDesign(root), readEach(root["data"], readData)};
  if (auto shard = root.find("shard")) {
    uint64_t count = (*shard)["of"].count(1, mostShards);
    results.shard = Shard{(*shard)["number"].count(1, count), count};
  }
  results.complete = root["complete"].boolean();
  if (auto leftOut = root.find("left_out")) results.leftOut = leftOut->count();
  if (results.design.goal) {
    const JsonView search = root["search"];
    results.search = {search["among"].string() == "all", search["first_fresh"].count()};
  }
  readScenarios(root["scenarios"], results);
  return results;
}

Results loadResults(const std::string &path) {
  std::string bytes = readFile(path);
  try {
    return fromJson(bytes);
  } catch (const Failure &failure) {
    throw Failure("cannot read results from " + quote(path) + ": " + failure.what());
  }
}

Replication replicationFromJson(std::string_view text, MetricNames &recent) {
  const Json tree = parseJson(text);
  return readReplication(JsonView(tree), recent);
}

} // namespace slangsim::results
