#include "runner/report/notices.h"

#include "runner/report/caveats.h"
#include "runner/results/invocation.h"
#include "runner/results/text.h"
#include "support/plural.h"
#include "support/snippet.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

namespace slangsim::report {

using namespace results;

namespace {

/// The replications in which one kind of message came up.
struct Group {
  const Message *first;
  /// Scenarios and indices, in order.
  std::vector<std::pair<size_t, uint64_t>> runs;
};

class Groups {
public:
  void add(const Message &message, size_t scenario, uint64_t index) {
    auto [place, isNew] = places_.try_emplace(kindOf(message), all.size());
    if (isNew) all.push_back({&message});
    all[place->second].runs.emplace_back(scenario, index);
  }

  std::vector<Group> all;

private:
  std::map<std::string, size_t> places_;
};

class NoticeFinder {
public:
  NoticeFinder(const Results &results, const Summary &summary, const std::string &modelCommand)
      : results_(results), summary_(summary), modelCommand_(modelCommand) {}

  std::vector<Notice> find() {
    Groups warnings, errors;
    for (size_t scenario = 0; scenario < results_.scenarios.size(); ++scenario)
      for (const Replication &replication : results_.scenarios[scenario].replications) {
        ++total_;
        for (const std::string &omission : replication.omissions) addOmission(omission);
        for (const Message &warning : replication.warnings) warnings.add(warning, scenario, replication.index);
        if (replication.error) errors.add(*replication.error, scenario, replication.index);
      }
    addWarnings(warnings.all);
    for (std::string &caveat : findCaveats(results_, summary_)) notices_.push_back({.text = std::move(caveat)});
    addFailures(errors.all);
    if (!results_.complete)
      notices_.push_back({.text = "the experiment was interrupted after " + counted(total_, "replication") +
                                  ", so these results are partial"});
    return std::move(notices_);
  }

private:
  std::string with(size_t scenario) const { return withScenario(results_.design, results_.scenarios[scenario]); }

  std::string name(size_t scenario, uint64_t index) const {
    return "replication " + std::to_string(index) + with(scenario);
  }

  std::string command(size_t scenario, uint64_t index) const {
    return modelCommand_ + replicationOptions(results_.design, results_.scenarios[scenario], index);
  }

  std::string share(size_t count) const { return std::to_string(count) + " of " + counted(total_, "replication"); }

  void addOmission(const std::string &text) {
    if (omitted_.insert(kindOf({"", text})).second) notices_.push_back({.severity = Severity::Note, .text = text});
  }

  void addWarnings(const std::vector<Group> &groups) {
    constexpr size_t mostKinds = 20;
    for (size_t i = 0; i < std::min(groups.size(), mostKinds); ++i) {
      auto [scenario, index] = groups[i].runs.front();
      std::string text = "this happened in " + share(groups[i].runs.size()) + ", first in " + name(scenario, index);
      notices_.push_back({.message = groups[i].first, .notes = {{text, command(scenario, index)}}});
    }
    if (groups.size() > mostKinds)
      notices_.push_back({.text = "the JSON results hold " + counted(groups.size() - mostKinds, "more warning")});
  }

  /// Every failure is named. The first of each kind, and the first few of all, get a command of their own.
  void addFailures(const std::vector<Group> &groups) {
    constexpr size_t mostCommands = 25;
    size_t failed = 0;
    for (const Group &group : groups) {
      Notice notice{.severity = Severity::Error, .message = group.first};
      std::map<size_t, std::vector<uint64_t>> rest;
      for (auto [scenario, index] : group.runs) {
        if (++failed <= mostCommands || notice.notes.empty())
          notice.notes.push_back({name(scenario, index) + " failed", command(scenario, index)});
        else
          rest[scenario].push_back(index);
      }
      for (const auto &[scenario, indices] : rest)
        notice.notes.push_back({"so did replication" + std::string(indices.size() > 1 ? "s " : " ") +
                                rangesText(indices) + with(scenario)});
      notices_.push_back(std::move(notice));
    }
    if (failed)
      notices_.push_back({.severity = Severity::Error, .text = share(failed) + " failed; the results leave them out"});
  }

  const Results &results_;
  const Summary &summary_;
  const std::string &modelCommand_;
  uint64_t total_ = 0;
  std::set<std::string> omitted_;
  std::vector<Notice> notices_;
};

} // namespace

std::string kindOf(const Message &message) {
  std::string kind = message.place + " ";
  for (char c : message.text)
    if (!std::isdigit(static_cast<unsigned char>(c)) && c != '.' && c != '-') kind += c;
  return kind;
}

std::vector<Notice> findNotices(const Results &results, const Summary &summary, const std::string &modelCommand) {
  return NoticeFinder(results, summary, modelCommand).find();
}

std::string renderNotices(const std::vector<Notice> &notices, const std::string &program, bool colour) {
  std::string text;
  for (const Notice &notice : notices) {
    const Severity severity = notice.severity;
    const Message *message = notice.message;
    if (!message)
      text += renderMessage({program}, severity, notice.text, colour);
    else if (message->rendered.empty())
      text += renderMessage({message->place.empty() ? program : message->place}, severity, message->text, colour);
    else
      text += message->rendered;
    for (auto [note, command] : notice.notes) {
      if (!command.empty()) note += "; to run it alone: " + command;
      text += renderMessage({program}, Severity::Note, note, colour);
    }
  }
  return text;
}

} // namespace slangsim::report
