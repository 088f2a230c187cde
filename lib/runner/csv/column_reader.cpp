#include "runner/csv/column_reader.h"

#include "runner/csv/column.h"
#include "runner/csv/error.h"

#include <cstdio>
#include <filesystem>
#include <map>
#include <mutex>
#include <tuple>

namespace slangsim::csv {
namespace {

constexpr size_t largestFile = size_t{1} << 30;

bool exists(const std::filesystem::path &path) {
  std::error_code ignored;
  return std::filesystem::exists(path, ignored);
}

std::string locate(const std::filesystem::path &path, const std::filesystem::path &modelFolder) {
  return path.empty() || csv::exists(path) || !csv::exists(modelFolder / path) ? path : modelFolder / path;
}

std::string readDataFile(const std::string &path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE *)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file && errno == ENOENT && !path.starts_with('/'))
    throw Error("there is no such file in the working directory or beside the model");
  if (!file) throw Error(std::generic_category().message(errno));
  std::string bytes;
  char buffer[1 << 14];
  while (!std::feof(file.get())) {
    bytes.append(buffer, std::fread(buffer, 1, sizeof buffer, file.get()));
    if (std::ferror(file.get())) throw Error(std::generic_category().message(errno));
    if (bytes.size() > largestFile) throw Error("it is larger than 1 GiB, the limit");
  }
  return bytes;
}

struct Answer {
  std::vector<double> numbers;
  std::vector<std::string> strings;
  std::vector<const char *> pointers;
  std::string error;
};

} // namespace

struct ColumnReader::Cache {
  std::mutex mutex;
  std::map<std::string, std::string> files;
  std::map<std::tuple<std::string, std::string, std::string, bool>, Answer> answers;

  const std::string &bytesOf(const std::string &path) {
    const auto known = files.find(path);
    return (known != files.end() ? known : files.emplace(path, readDataFile(path)).first)->second;
  }

  Answer workOut(const slangsim_column &column, const std::string &modelFolder) {
    const std::string path = locate(column.path, modelFolder);
    Answer answer;
    const bool wholeLines = column.name == std::string_view(SLANGSIM_LINES);
    try {
      if (wholeLines && !column.numeric)
        answer.strings = readLines(bytesOf(path));
      else if (column.numeric)
        answer.numbers = readNumbers(bytesOf(path), column.name);
      else
        answer.strings = readStrings(bytesOf(path), column.name);
    } catch (const Error &error) {
      answer.error = "cannot read " + (wholeLines ? "" : "column " + quoteCell(column.name) + " of ") + "'" + path +
                     "': " + error.what();
    }
    for (const std::string &string : answer.strings) answer.pointers.push_back(string.c_str());
    return answer;
  }

  const Answer &answerFor(const slangsim_column &column) {
    const std::string modelFolder = column.model_folder ? column.model_folder : "";
    const decltype(answers)::key_type key(column.path, modelFolder, column.name, column.numeric);
    const std::lock_guard lock(mutex);
    const auto known = answers.find(key);
    return (known != answers.end() ? known : answers.emplace(key, workOut(column, modelFolder)).first)->second;
  }
};

ColumnReader::ColumnReader() : cache_(std::make_unique<Cache>()) {}
ColumnReader::~ColumnReader() = default;

void ColumnReader::read(slangsim_column &column) noexcept {
  try {
    const Answer &answer = cache_->answerFor(column);
    column.error = answer.error.empty() ? nullptr : answer.error.c_str();
    column.count = column.numeric ? answer.numbers.size() : answer.pointers.size();
    column.numbers = answer.numbers.data();
    column.strings = answer.pointers.data();
  } catch (const std::bad_alloc &) {
    column.error = "out of memory while reading the data file";
  }
}

} // namespace slangsim::csv
