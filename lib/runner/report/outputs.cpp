#include "runner/report/outputs.h"

#include "runner/report/html.h"
#include "runner/report/text_table.h"
#include "runner/results/write.h"
#include "support/failure.h"
#include "support/files.h"

#include <algorithm>
#include <filesystem>

namespace slangsim::report {

namespace {

std::string render(Format format, const results::Results &results, const results::Summary &summary) {
  if (format == Format::Html) return toHtml(results, summary);
  if (format == Format::Text) return experimentTable(results, summary);
  if (format == Format::Periods) return results::periodsCsv(results, summary);
  return format == Format::Csv ? results::toCsv(results, summary) : results::toJson(results, summary);
}

void checkApart(const Output &first, const Output &second) {
  std::string both = first.option + " and " + second.option + " both write to ";
  if (first.isStandardOutput() && second.isStandardOutput()) throw Failure(both + "standard output");
  if (first.isFile() && second.isFile() && sameFile(first.path, second.path)) throw Failure(both + quote(second.path));
}

} // namespace

bool Output::isFile() const { return !isStandardOutput() && !isStream(path); }

bool Outputs::have(Format format) const { return std::ranges::count(all_, format, &Output::format) > 0; }

bool Outputs::takeStandardOutput() const {
  return std::any_of(all_.begin(), all_.end(), [](const Output &output) { return output.isStandardOutput(); });
}

void numberShard(std::string &path, uint64_t number) {
  constexpr std::string_view placeholder = "{shard}";
  for (size_t at = 0; (at = path.find(placeholder, at)) != std::string::npos;)
    path.replace(at, placeholder.size(), std::to_string(number));
}

void Outputs::numberShard(uint64_t number) {
  for (Output &output : all_) report::numberShard(output.path, number);
}

void Outputs::addTable(Format format, const std::string &folder, const std::string &name) {
  if (folder.empty() || folder == "-" || folder.starts_with("--"))
    throw Failure("--tables needs a folder's name, not " + quote(folder));
  makeFolder(folder);
  add({format, "--tables", std::filesystem::path(folder) / (name + ".csv")});
}

void Outputs::check() const {
  for (size_t i = 0; i < all_.size(); ++i) {
    const Output &output = all_[i];
    // A name that starts with "--" is the next option, after a forgotten name.
    if (output.path.empty() || output.path.starts_with("--"))
      throw Failure(output.option + " needs a file name, not " + quote(output.path));
    if (hasExtension(output.path, {".sl", ".cal", ".tbsl", ".fumurt"}))
      throw Failure(output.option + " " + quote(output.path) + " names a model's source, which results never replace");
    for (size_t earlier = 0; earlier < i; ++earlier) checkApart(all_[earlier], output);
    if (!output.isStandardOutput()) checkWritable(output.path);
  }
}

void Outputs::protect(const std::vector<Input> &inputs) const {
  for (const Output &output : all_)
    for (const Input &input : inputs)
      if (output.isFile() && sameFile(output.path, input.path))
        throw Failure(output.option + " " + quote(output.path) + " would replace " + input.role);
}

void Outputs::write(const results::Results &results, const results::Summary &summary, Console *console) const {
  std::string problems;
  for (const Output &output : all_) {
    try {
      if (!output.isStandardOutput() && output.format != Format::Table)
        replaceFile(output.path, render(output.format, results, summary));
    } catch (const Failure &failure) {
      problems += (problems.empty() ? "" : "; ") + std::string(failure.what());
    }
  }
  // Last, because it waits for its reader.
  for (const Output &output : all_)
    if (console && output.isStandardOutput()) console->write(render(output.format, results, summary));
  if (!problems.empty()) throw Failure(problems, ExitRunTimeError);
}

} // namespace slangsim::report
