#include "runner/csv/reader.h"

#include "runner/csv/sheet.h"
#include "support/overlay.h"

#include <cstdio>
#include <filesystem>
#include <map>
#include <mutex>
#include <span>
#include <sys/stat.h>
#include <unistd.h>
#include <unordered_map>

namespace slangsim::csv {
namespace {

constexpr size_t largestFile = size_t{1} << 30;

std::string readDataFile(const std::string &path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE *)> file(std::fopen(overlaid(path).c_str(), "rb"), std::fclose);
  if (!file && errno == ENOENT && !path.starts_with('/'))
    throw Error("there is no such file in the working directory or beside the model");
  if (!file) throw Error(std::generic_category().message(errno));
  std::string bytes;
  if (struct stat status{}; stat(path.c_str(), &status) == 0 && status.st_size <= off_t{largestFile})
    bytes.reserve(status.st_size);
  char buffer[1 << 14];
  while (!std::feof(file.get())) {
    bytes.append(buffer, std::fread(buffer, 1, sizeof buffer, file.get()));
    if (std::ferror(file.get())) throw Error(std::generic_category().message(errno));
    if (bytes.size() > largestFile) throw Error("it is larger than 1 GiB, the limit");
  }
  return bytes;
}

struct Answer {
  std::vector<Column> columns;
  std::string error;
};

/// Spells out a request, in a buffer that is used again so that asking twice allocates nothing.
class Key {
public:
  const std::string &of(const slangsim_column &column) {
    text_.clear();
    add("column", column.path, column.model_folder, column.name, column.numeric);
    return text_;
  }

  const std::string &of(const slangsim_sheet &sheet) {
    text_.clear();
    add("sheet", sheet.path, sheet.model_folder, sheet.unit_seconds, sheet.origin, sheet.day_first);
    for (const slangsim_field &field : std::span(sheet.fields, sheet.field_count)) {
      add(field.name, field.type, field.optional, field.skips_missing, field.member_count);
      for (const char *member : std::span(field.members, field.member_count)) add(member);
    }
    return text_;
  }

private:
  template <class... Parts> void add(Parts... parts) { (addOne(parts), ...); }
  void addOne(const char *text) { text_.append(text ? text : "").push_back('\0'); }
  void addOne(uint64_t number) { text_.append(reinterpret_cast<const char *>(&number), sizeof number); }

  std::string text_;
};

std::vector<Column> readColumns(const File &file, const slangsim_column &column) {
  if (column.numeric || column.name != std::string_view(SLANGSIM_LINES))
    return readSheet(file, {{column.name, column.numeric ? SLANGSIM_FIELD_FLOAT : SLANGSIM_FIELD_STRING}});
  std::vector<Column> lines(1);
  lines[0].setStrings(file.lines());
  return lines;
}

std::vector<Column> readColumns(const File &file, const slangsim_sheet &sheet) {
  std::vector<Field> fields;
  for (const slangsim_field &field : std::span(sheet.fields, sheet.field_count))
    fields.push_back({field.name,
                      field.type,
                      field.optional,
                      field.skips_missing,
                      {field.members, field.members + field.member_count}});
  TimeOptions time{sheet.unit_seconds, sheet.origin};
  if (sheet.day_first >= 0) time.order = sheet.day_first ? DayFirst : MonthFirst;
  return readSheet(file, fields, time);
}

/// The column to name in an error that is not about any one.
std::optional<std::string> onlyColumn(const slangsim_column &column) {
  return column.name == std::string_view(SLANGSIM_LINES) ? std::nullopt : std::optional<std::string>(column.name);
}

std::optional<std::string> onlyColumn(const slangsim_sheet &sheet) {
  return sheet.field_count == 1 ? std::optional<std::string>(sheet.fields[0].name) : std::nullopt;
}

void fill(slangsim_column &column, const std::vector<Column> &columns) {
  column.numbers = columns[0].numbers.data();
  column.strings = columns[0].strings.data();
}

void fill(slangsim_sheet &sheet, const std::vector<Column> &columns) {
  for (size_t i = 0; i < sheet.field_count; ++i) {
    sheet.fields[i].numbers = columns[i].numbers.data();
    sheet.fields[i].strings = columns[i].strings.data();
    sheet.fields[i].integers = columns[i].integers.data();
    sheet.fields[i].missing = columns[i].missing.get();
  }
}

} // namespace

std::string locate(const std::string &path, const char *modelFolder) {
  const auto exists = [](const std::string &place) { return access(overlaid(place).c_str(), F_OK) == 0; };
  const std::string besideModel = std::filesystem::path(modelFolder ? modelFolder : "") / path;
  return path.empty() || exists(path) || !exists(besideModel) ? path : besideModel;
}

struct Reader::Cache {
  std::mutex mutex;
  std::map<std::string, File> files;
  std::unordered_map<std::string, Answer> answers;
  Key key;

  const File &fileAt(const std::string &path) {
    const auto known = files.find(path);
    return (known != files.end() ? known : files.emplace(path, File(readDataFile(path))).first)->second;
  }

  template <class Request> Answer workOut(const Request &request) {
    const std::string path = locate(request.path, request.model_folder);
    try {
      return {readColumns(fileAt(path), request)};
    } catch (const Error &error) {
      const std::optional<std::string> column = error.column ? error.column : onlyColumn(request);
      return {.error = "cannot read " + (column ? "column " + quoteCell(*column) + " of '" : "'") + path +
                       "': " + error.what()};
    }
  }

  template <class Request> void answer(Request &request) noexcept {
    try {
      const std::lock_guard lock(mutex);
      auto known = answers.find(key.of(request));
      if (known == answers.end()) known = answers.emplace(key.of(request), workOut(request)).first;
      const Answer &answer = known->second;
      request.error = answer.error.empty() ? nullptr : answer.error.c_str();
      if (request.error) return;
      request.count = answer.columns[0].count;
      fill(request, answer.columns);
    } catch (const std::bad_alloc &) {
      request.error = "out of memory while reading the data file";
    }
  }
};

Reader::Reader() : cache_(std::make_unique<Cache>()) {}
Reader::~Reader() = default;

void Reader::read(slangsim_column &column) noexcept { cache_->answer(column); }
void Reader::read(slangsim_sheet &sheet) noexcept { cache_->answer(sheet); }

std::optional<std::string_view> Reader::text(const char *path, const char *modelFolder) {
  const std::lock_guard lock(cache_->mutex);
  try {
    return cache_->fileAt(locate(path, modelFolder)).text();
  } catch (const Error &) {
    return std::nullopt;
  } catch (const std::bad_alloc &) {
    return std::nullopt;
  }
}

} // namespace slangsim::csv
