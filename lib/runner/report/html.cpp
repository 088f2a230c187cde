#include "runner/report/html.h"

#include "runner/report/answer.h"
#include "runner/report/assets.h"
#include "runner/report/html_figures.h"
#include "runner/report/html_table.h"
#include "runner/report/markup.h"
#include "runner/report/notices.h"
#include "runner/report/text_table.h"
#include "runner/results/best.h"
#include "runner/results/invocation.h"
#include "runner/results/merge.h"
#include "slangsim.h"
#include "support/number_text.h"
#include "support/plural.h"

#include <algorithm>
#include <set>

namespace slangsim::report {

using namespace results;

namespace {

class Page {
public:
  Page(const Results &results, const Summary &summary)
      : results_(results), design_(results.design), summary_(summary) {}

  std::string html() const {
    const Figures figures = findFigures();
    // Warnings follow an answer that fits on the first screen, and precede one that may not.
    const bool isBrief = results_.scenarios.size() == 1;
    const std::optional<Answer> answer = design_.goal ? std::optional(answerOf(results_, summary_)) : std::nullopt;
    std::string content = header();
    if (answer)
      content += verdict(*answer) + notices() + rivals(*answer) + figures.results;
    else
      content += isBrief ? figures.results + notices() : notices() + figures.results;
    content += figures.others + recipe();
    return preamble() + element("title", escaped(design_.modelName) + ": simulation results") + "\n" +
           element("style", assets::style) + "\n" + element("main", content) + "\n" +
           element(R"(script type="application/json" id="charts")", figures.charts) + "\n" +
           element("script", assets::chartLibrary) + "\n" + element("script", assets::script) + "\n" +
           element("script", assets::tableScript) + "\n</html>\n";
  }

private:
  /// After a search they are those of the best scenario.
  Figures findFigures() const {
    if (!design_.goal) return htmlFigures(results_, summary_);
    const std::optional<size_t> best = bestScenario(results_);
    if (!best) return {.charts = "[]"};
    const Results fresh = freshResults(results_, *best);
    Figures figures = htmlFigures(fresh, summary_.alike(fresh));
    figures.results.insert(
        0,
        element("p class=\"turn\"", "All that follows is about the best scenario, from its fresh replications alone."));
    return figures;
  }

  static std::string verdict(const Answer &answer) {
    std::string html = element("h2", escaped(answer.headline));
    for (const std::string &sentence : answer.sentences) html += element("p", escaped(sentence));
    return element("section class=\"answer\"", html);
  }

  static std::string rivals(const Answer &answer) {
    return answer.rivals.empty() ? "" : section("The nearest rivals", rivalsNote, htmlTable(answer.rivals, "figures"));
  }

  std::string header() const {
    std::string facts = fact("Runs", extentText(results_, summary_));
    if (design_.until) facts += fact("End time", numberText(*design_.until));
    facts += fact("Warm-up",
                  (design_.warmup > 0 ? numberText(design_.warmup) : "none") + (design_.pilot ? " (automatic)" : ""));
    facts += fact("Seed", std::to_string(design_.seed));
    if (const auto &shard = results_.shard)
      facts += fact("Part only", "shard " + std::to_string(shard->number) + " of " + std::to_string(shard->count));
    return element("header", element("p", "Simulation results") + element("h1", escaped(design_.modelName)) +
                                 element("dl", facts));
  }

  std::string notices() const {
    constexpr size_t mostOpen = 4;
    std::string html, rest;
    size_t count = 0, restCount = 0;
    for (const Notice &notice : findNotices(results_, summary_, modelCommand(design_))) {
      const bool isError = notice.severity == Severity::Error, isOpen = isError || ++count <= mostOpen;
      std::string text = notice.message ? notice.message->text : notice.text;
      if (notice.message && !notice.message->place.empty()) text += " (" + notice.message->place + ")";
      std::string content = element("b", isError                             ? "Error:"
                                         : notice.severity == Severity::Note ? "Note:"
                                                                             : "Warning:") +
                            " " + escaped(text);
      std::string notes;
      for (const auto &[note, command] : notice.notes)
        notes += element("li", escaped(note) + (command.empty() ? "" : ": " + element("code", escaped(command))));
      if (!notes.empty()) content += folded("Where", element("ul", notes));
      restCount += !isOpen;
      (isOpen ? html : rest) += element(isError ? "aside class=\"error\"" : "aside", content) + "\n";
    }
    return rest.empty() ? html : html + folded(counted(restCount, "more warning"), rest);
  }

  /// "2, 3, 4", or "40 values".
  std::string valuesOf(size_t param) const {
    constexpr size_t mostListed = 8;
    std::vector<std::string> values;
    std::set<std::string> seen;
    for (const Scenario &scenario : results_.scenarios)
      if (seen.insert(scenario.params[param].text).second) values.push_back(scenario.params[param].text);
    if (values.size() > mostListed || (design_.goal && values.size() > 1)) return counted(values.size(), "value");
    std::string text = values.front();
    for (size_t i = 1; i < values.size(); ++i) text += ", " + values[i];
    return text;
  }

  std::string params() const {
    const std::vector<Param> &params = results_.scenarios.front().params;
    const std::vector<ParamNote> &notes = design_.paramNotes;
    if (params.empty()) return "";
    std::vector<std::vector<std::string>> rows{{"Param", "Value"}};
    if (!notes.empty()) rows.back().emplace_back("Meaning");
    for (size_t i = 0; i < params.size(); ++i) {
      rows.push_back({params[i].name, valuesOf(i)});
      if (notes.empty()) continue;
      std::string &meaning = rows.back().emplace_back();
      const auto note = std::ranges::find(notes, params[i].name, &ParamNote::name);
      if (note == notes.end()) continue;
      meaning = note->description;
      if (!note->range.empty()) meaning += (meaning.empty() ? "(in " : " (in ") + note->range + ")";
    }
    return htmlTable(rows, "words");
  }

  std::string recipe() const {
    std::string data;
    for (const DataColumn &column : allData(results_))
      data += (data.empty() ? "" : ", ") + column.path +
              (column.column == SLANGSIM_LINES ? "" : " (" + column.column + ")");
    std::string facts = fact("Model digest", design_.modelHash);
    if (!data.empty()) facts += fact("Data", data);
    return section("Reproducing these results", "This command gives the same figures, on any number of cores.",
                   element("pre", element("code id=\"command\"", escaped(experimentCommand(design_)))) + params() +
                       element("dl", facts));
  }

  const Results &results_;
  const Design &design_;
  const Summary &summary_;
};

} // namespace

std::string toHtml(const Results &results, const Summary &summary) { return Page(results, summary).html(); }

} // namespace slangsim::report
