#include "browser/page/settings.h"

#include "runner/experiment/run_recorder.h"
#include "runner/results/json_object.h"
#include "slangsim_inspect.h"
#include "support/number_text.h"

#include <algorithm>
#include <ranges>

namespace slangsim::browser {

using results::JsonObject;

namespace {

void fillParam(JsonObject &object, const slangsim_model *model, size_t index) {
  const slangsim_param &param = *slangsim_param_at(model, index);
  std::vector<std::string> members;
  while (const char *member = slangsim_param_member(model, index, members.size())) members.emplace_back(member);
  object.string("name", param.name).string("description", param.description).strings("members", members);
  object.string("type", execution::isInteger(param) ? "int" : param.type);
  if (*param.range_text)
    object.numbers("range", {slangsim_param_bound(model, index, false), slangsim_param_bound(model, index, true)});
}

void appendAssignments(std::string &out, const std::vector<execution::Assignment> &assignments) {
  results::appendJsonArray(out, assignments, [&](const execution::Assignment &assignment) {
    out += "[" + jsonString(assignment.name) + ", " + jsonString(assignment.value) + "]";
  });
}

/// Each param as `--set` and then `own` leave it, written as results have it.
void appendValues(std::string &out, const experiment::Plan &plan, const experiment::Request &given,
                  const std::vector<execution::Assignment> &own) {
  execution::Run run(plan.model(), given.settings, 0);
  for (const execution::Assignment &param : own) run.set(param, "");
  experiment::DataSource data;
  const experiment::RunRecorder recorder(run, data, {});
  slangsim_advance(run.get(), 0);
  std::vector<execution::Assignment> values;
  for (size_t i = 0; i < slangsim_param_count(plan.model()); i++)
    if (const char *value = slangsim_param_value(run.get(), i))
      values.push_back({slangsim_param_at(plan.model(), i)->name, value});
  appendAssignments(out, values);
}

} // namespace

std::string settingsJson(const PageOptions &options, const runner::Options &run, const experiment::Plan &plan) {
  const slangsim_model *model = plan.model();
  const experiment::Request &request = run.request;
  const execution::RunSettings &settings = request.settings;
  std::string out;
  JsonObject object(out);
  object.string("name", slangsim_model_name(model))
      .boolean("shows", slangsim_model_abilities(model) & SLANGSIM_CAN_SHOW);
  object.objects("params", std::views::iota(size_t{0}, slangsim_param_count(model)),
                 [&](JsonObject &entry, size_t index) { fillParam(entry, model, index); });
  appendValues(object.key("values"), plan, request, {});
  appendAssignments(object.key("sets"), settings.params);
  appendAssignments(object.key("sweeps"), request.sweeps);
  if (const std::optional<results::ScenarioFile> &file = plan.space().file) {
    object.strings("columns", file->params);
    object.objects("rows", plan.space().axes.front().levels, [&](JsonObject &entry, const experiment::Level &row) {
      appendAssignments(entry.string("label", row.label).key("sets"), row.params);
      appendValues(entry.key("values"), plan, request, row.params);
    });
  }
  object.string("reps", std::to_string(*request.replications)).boolean("stopsEarly", !request.precisions.empty());
  object.string("until", settings.until ? numberText(*settings.until) : "");
  object.string("warmup", settings.warmup > 0 ? numberText(settings.warmup) : "");
  object.string("seed", std::to_string(settings.seed))
      .integer("jobs", request.jobs)
      .strings("fixed", options.fixedWords());
  object.numbers("window", {run.observer.from.value_or(0), run.observer.to.value_or(HUGE_VAL)}).close();
  return out;
}

std::string introductionOf(std::string_view source) {
  std::string text;
  // A line that is empty or indented starts something else, such as a command.
  while (source.starts_with("// ") && source.size() > 3 && !std::isspace(static_cast<unsigned char>(source[3]))) {
    const size_t end = std::min(source.find('\n'), source.size());
    text += (text.empty() ? "" : " ") + std::string(source.substr(3, end - 3));
    source.remove_prefix(std::min(end + 1, source.size()));
  }
  return text;
}

} // namespace slangsim::browser
