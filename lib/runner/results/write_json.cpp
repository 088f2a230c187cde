#include "runner/results/best.h"
#include "runner/results/invocation.h"
#include "runner/results/json_object.h"
#include "runner/results/write.h"

#include <algorithm>

namespace slangsim::results {

namespace {

void fillSetting(JsonObject &object, const Setting &setting) {
  object.string("name", setting.name).string("value", setting.value);
}

void fillData(JsonObject &object, const DataColumn &data) {
  object.string("path", data.path).string("column", data.column);
  object.boolean("numeric", data.numeric).string("digest", data.digest);
}

void fillMessage(JsonObject &object, const Message &message) {
  object.string("place", message.place).string("message", message.text);
}

void appendDetail(std::string &out, const Detail &detail) {
  JsonObject object(out);
  object.integer("period_exponent", detail.periodExponent);
  object.objects("series", detail.series, [](JsonObject &entry, const Series &series) {
    entry.string("name", series.name).string("quantity", series.quantity).numbers("means", series.means);
    if (!series.counts.empty()) entry.numbers("counts", series.counts);
  });
  object.objects("histograms", detail.histograms, [&](JsonObject &entry, const Histogram &histogram) {
    entry.string("name", histogram.name).integer("exponent", histogram.exponent).integer("first", histogram.first);
    entry.array("counts", histogram.counts, [&](uint64_t count) { out += std::to_string(count); });
    if (histogram.byTime) entry.boolean("by_time", true);
  });
  object.close();
}

void appendGoal(std::string &out, const Goal &goal) {
  JsonObject object(out);
  object.string("metric", goal.metric).boolean("maximize", goal.maximize).number("within", goal.within);
  object.objects("subject_to", goal.constraints, [](JsonObject &entry, const Constraint &constraint) {
    entry.string("metric", constraint.metric).boolean("at_most", constraint.atMost).number("bound", constraint.bound);
  });
  object.close();
}

void appendDesign(std::string &out, const Design &design) {
  JsonObject object(out);
  object.integer("reps", design.replications);
  if (design.firstReplication) object.integer("replication", design.firstReplication);
  if (design.until) object.number("until", *design.until);
  object.number("warmup", design.warmup).integer("resolution_exponent", design.resolution);
  if (design.stepLimit) object.integer("step_limit", *design.stepLimit);
  object.objects("set", design.sets, fillSetting).objects("sweep", design.sweeps, fillSetting);
  object.objects("precision", design.precisions, [](JsonObject &entry, const Precision &rule) {
    entry.string("metric", rule.metric).number("half_width", rule.halfWidth).boolean("percent", rule.relative);
  });
  if (const auto &file = design.scenarioFile)
    JsonObject(object.key("scenario_file")).string("path", file->path).strings("params", file->params).close();
  if (!design.metrics.empty()) object.strings("metrics", design.metrics);
  if (design.periodLength > 0) object.number("period", design.periodLength).number("cycle", design.cycle);
  if (design.goal) appendGoal(object.key("goal"), *design.goal);
  if (const auto &pilot = design.pilot)
    JsonObject(object.key("pilot")).string("slowest", pilot->slowest).strings("unsettled", pilot->unsettled).close();
  object.close();
}

void appendParams(std::string &out, const std::vector<Param> &params) {
  JsonObject object(out);
  for (const Param &param : params) {
    if (param.kind == Param::Text)
      object.string(param.name, param.text);
    else
      object.key(param.name) += param.kind == Param::Literal ? param.text : "null";
  }
  object.close();
}

void appendReplications(std::string &out, const Scenario &scenario, bool failed) {
  const char *separator = "\n   ";
  out += '[';
  for (const Replication &replication : scenario.replications) {
    if (replication.error.has_value() != failed) continue;
    appendJson(out += separator, replication);
    separator = ",\n   ";
  }
  out += ']';
}

void appendEstimate(std::string &out, const Estimate &estimate) {
  JsonObject(out)
      .integer("n", estimate.n)
      .number("mean", estimate.mean)
      .number("half_width", estimate.halfWidth)
      .close();
}

void appendEstimates(std::string &out, const std::vector<std::string> &metrics, const std::vector<Estimate> &all) {
  JsonObject object(out, "\n   ");
  for (size_t i = 0; i < metrics.size(); ++i) appendEstimate(object.key(metrics[i]), all[i]);
  object.close();
}

const char *amongText(const Search &search) { return search.amongAll ? "all" : "visited"; }

void appendBest(std::string &out, const Results &results, size_t best) {
  const Results fresh = freshResults(results, best);
  JsonObject object(out);
  appendParams(object.key("params"), results.scenarios[best].params);
  appendEstimate(object.key("estimate"), Summary(fresh).estimate(0, results.design.goal->metric));
  object.string("among", amongText(results.search)).integer("replications", replicationCount(results));
  auto undecided = [](const Scenario &scenario) { return scenario.verdict == Verdict::Undecided; };
  object.integer("scenario", best).boolean("guaranteed", std::ranges::none_of(results.scenarios, undecided)).close();
}

void appendScenarios(std::string &out, const Results &results, const Summary &summary) {
  for (size_t i = 0; i < results.scenarios.size(); ++i) {
    JsonObject object(out += i ? ", " : "[", "\n  ");
    appendParams(object.key("params"), results.scenarios[i].params);
    if (!results.scenarios[i].label.empty()) object.string("label", results.scenarios[i].label);
    if (const Verdict verdict = results.scenarios[i].verdict; verdict != Verdict::None)
      object.string("verdict", verdictNames.at(static_cast<size_t>(verdict)));
    appendReplications(object.key("replications"), results.scenarios[i], false);
    appendReplications(object.key("failures"), results.scenarios[i], true);
    appendEstimates(object.key("summary"), summary.metrics(), summary.scenarios()[i].estimates);
    if (i > 0) appendEstimates(object.key("difference"), summary.metrics(), summary.scenarios()[i].differences);
    object.close();
  }
  out += ']';
}

} // namespace

void appendJson(std::string &out, const Replication &replication) {
  JsonObject object(out);
  object.integer("index", replication.index);
  if (replication.error) {
    JsonObject error(object.key("error"));
    fillMessage(error, *replication.error);
    error.close();
  } else {
    JsonObject metrics(object.key("metrics"));
    for (size_t i = 0; i < replication.values.size(); ++i)
      metrics.number((*replication.names)[i], replication.values[i]);
    metrics.close();
  }
  if (replication.resultCount) object.integer("results", replication.resultCount);
  if (!replication.periods.empty())
    object.objects("periods", replication.periods, [](JsonObject &entry, const Period &period) {
      entry.number("start", period.start).number("measured", period.measured).numbers("values", period.values);
    });
  if (!replication.omissions.empty()) object.strings("omissions", replication.omissions);
  if (!replication.warnings.empty()) object.objects("warnings", replication.warnings, fillMessage);
  if (!replication.data.empty()) object.objects("data", replication.data, fillData);
  if (replication.detail) appendDetail(object.key("detail"), *replication.detail);
  object.close();
}

std::string toJson(const Results &results, const Summary &summary) {
  const Design &design = results.design;
  std::string out;
  JsonObject object(out, "\n ");
  object.integer("format", jsonFormat);
  JsonObject model(object.key("model"));
  model.string("name", design.modelName).string("hash", design.modelHash);
  model.string("options", design.compileOptions);
  if (!design.paramNotes.empty())
    model.objects("params", design.paramNotes, [](JsonObject &entry, const ParamNote &note) {
      entry.string("name", note.name).string("description", note.description).string("range", note.range);
    });
  model.close();
  object.integer("seed", design.seed).string("command", experimentCommand(design));
  appendDesign(object.key("experiment"), design);
  object.objects("data", results.data, fillData);
  if (results.shard)
    JsonObject(object.key("shard"))
        .integer("number", results.shard->number)
        .integer("of", results.shard->count)
        .close();
  object.boolean("complete", results.complete);
  if (results.leftOut) object.integer("left_out", results.leftOut);
  if (design.goal) {
    JsonObject search(object.key("search"));
    search.string("among", amongText(results.search)).integer("first_fresh", results.search.firstFresh).close();
    if (const std::optional<size_t> best = bestScenario(results))
      appendBest(object.key("best"), results, *best);
    else
      object.key("best") += "null";
  }
  appendScenarios(object.key("scenarios"), results, summary);
  object.close();
  out += '\n';
  return out;
}

} // namespace slangsim::results
