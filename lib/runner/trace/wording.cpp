#include "runner/trace/wording.h"

#include "support/number_text.h"

#include <algorithm>
#include <string_view>

namespace slangsim::trace {
namespace {

/// Names and causes come from the model's strings, and must not break the line that they stand in.
std::string oneLine(const char *text) {
  std::string line = text ? text : "";
  std::replace_if(line.begin(), line.end(), [](unsigned char c) { return c < ' '; }, ' ');
  return line;
}

/// "tellers", or "2 of tellers".
std::string unitsText(const slangsim_event &event) {
  return (event.amount == 1 ? "" : numberText(event.amount) + " of ") + oneLine(event.thing_name);
}

void padTo(std::string &line, size_t column) { line.resize(std::max(column, line.size() + 2), ' '); }

} // namespace

std::string processText(const slangsim_process &process) {
  return process.number == 0 ? "main" : process.name + ("#" + std::to_string(process.number));
}

std::string siteText(const slangsim_site *site) {
  return site ? site->file + (":" + std::to_string(site->line)) : std::string();
}

bool joinsRequest(const slangsim_event &event) { return std::string_view(event.text) == "and"; }

std::string waitText(const slangsim_event &event) {
  const std::string_view verb = event.text;
  if (verb == "until") return "wait until";
  if (verb == "join" && event.other.number != 0) return "join " + processText(event.other);
  const std::string name = oneLine(event.thing_name);
  return std::string(verb) + (name.empty() ? "" : " " + name);
}

std::string actionText(const slangsim_event &event) {
  switch (event.action) {
  case SLANGSIM_SPAWN: return "spawns " + processText(event.other);
  case SLANGSIM_RESUME: return "runs";
  case SLANGSIM_END: return oneLine(event.text).empty() ? "ends" : "ends, " + oneLine(event.text);
  case SLANGSIM_DELAY: return "delays " + numberText(event.amount);
  case SLANGSIM_WAIT: return (joinsRequest(event) ? "" : "blocks in ") + waitText(event);
  case SLANGSIM_WAKE: return "wakes " + processText(event.other);
  case SLANGSIM_ACQUIRE: return "acquires " + unitsText(event);
  case SLANGSIM_RELEASE: return "releases " + unitsText(event);
  case SLANGSIM_HAND_OVER: return "hands " + unitsText(event) + " over to " + processText(event.other);
  case SLANGSIM_PAUSE: return "is preempted from " + oneLine(event.thing_name);
  case SLANGSIM_GO_ON: return "goes on for " + numberText(event.amount);
  case SLANGSIM_TAKE_OUT: return "takes out " + unitsText(event);
  case SLANGSIM_PUT_BACK: return "puts back " + unitsText(event);
  case SLANGSIM_SHIFT: return "starts a shift of " + numberText(event.amount) + " at " + oneLine(event.thing_name);
  case SLANGSIM_PUT: return "puts " + numberText(event.amount) + " into " + oneLine(event.thing_name);
  case SLANGSIM_GET: return "gets " + numberText(event.amount) + " from " + oneLine(event.thing_name);
  case SLANGSIM_NOTIFY: return "notifies " + oneLine(event.thing_name);
  case SLANGSIM_INTERRUPT: return "interrupts " + processText(event.other) + " with \"" + oneLine(event.text) + '"';
  case SLANGSIM_CANCEL: return "cancels " + processText(event.other);
  case SLANGSIM_PUBLISH: return "publishes signals";
  case SLANGSIM_WITHDRAW:
  case SLANGSIM_UNDO:
  case SLANGSIM_RESIZE:
  case SLANGSIM_ACCESS:
  case SLANGSIM_FREE: break;
  }
  return {};
}

std::string logLine(const slangsim_event &event, slangsim_ticks time, int resolution) {
  constexpr size_t processColumn = 15, actionColumn = 31, siteColumn = 63;
  const std::string action = actionText(event);
  if (action.empty()) return {};
  std::string line = decimalText(time, resolution);
  padTo(line, processColumn);
  line += processText(event.process);
  padTo(line, actionColumn);
  line += action;
  if (event.site) {
    padTo(line, siteColumn);
    line += siteText(event.site);
  }
  return line + '\n';
}

} // namespace slangsim::trace
