#include "browser/page/data_files.h"

#include "runner/csv/reader.h"
#include "slangsim_inspect.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/overlay.h"
#include "support/plural.h"
#include "support/snippet.h"

#include <filesystem>

namespace slangsim::browser {

std::vector<DataFile> gatherDataFiles(const driver::Compilation &compilation, const experiment::Plan &plan,
                                      const std::vector<std::string> &embedded, const std::string &program,
                                      Console &console) {
  const auto say = [&](const SourcePlace &place, Severity severity, const std::string &text) {
    console.complain(renderMessage(place, severity, text, standardErrorHasColour()));
  };
  const driver::DataPaths &paths = compilation.dataPaths;
  std::set<std::string> needed(embedded.begin(), embedded.end()), names = paths.literals;
  for (const results::DataColumn &column : plan.blank().data) needed.insert(column.path);
  for (const results::Scenario &scenario : plan.blank().scenarios)
    for (const results::Param &param : scenario.params)
      if (paths.params.contains(param.name)) names.insert(param.text);
  names.erase("");
  names.insert(needed.begin(), needed.end());

  std::vector<DataFile> files;
  for (const std::string &name : names) {
    const std::string path = csv::locate(name, slangsim_model_folder(plan.model()));
    if (std::error_code ignored; !needed.contains(name) && !std::filesystem::exists(overlaid(path), ignored)) {
      say({program}, Severity::Warning,
          "the model may read " + quote(name) + ", but there is no such file to put in the page");
      continue;
    }
    files.push_back({name, path, readFile(overlaid(path == "-" ? "./-" : path))});
    say({program}, Severity::Note,
        "the page holds the data file " + quote(name) + " (" + counted(files.back().bytes.size(), "byte") + ")");
  }
  if (embedded.empty())
    for (const SourceRange range : paths.computed)
      say(compilation.sources.place(range), Severity::Warning,
          "this file's name is worked out as the model runs, so the page may lack it; give each such file to --embed");
  return files;
}

} // namespace slangsim::browser
