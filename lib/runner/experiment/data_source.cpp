#include "runner/experiment/data_source.h"

#include "runner/csv/reader.h"
#include "runner/results/text.h"
#include "support/failure.h"

#include <bit>
#include <cinttypes>
#include <cstdio>

namespace slangsim::experiment {

namespace {

/// FNV-1a. It is to catch a changed file, not a forged one.
class Digest {
public:
  void add(unsigned char byte) { state_ = (state_ ^ byte) * 0x100000001b3; }

  std::string text() const {
    char digits[17];
    std::snprintf(digits, sizeof digits, "%016" PRIx64, state_);
    return digits;
  }

private:
  uint64_t state_ = 0xcbf29ce484222325;
};

std::string digestOf(const slangsim_column &column) {
  if (column.error) return "";
  Digest digest;
  for (size_t row = 0; row < column.count; ++row) {
    if (column.numeric) {
      for (int shift = 0; shift < 64; shift += 8) digest.add(std::bit_cast<uint64_t>(column.numbers[row]) >> shift);
    } else {
      for (char c : std::string_view(column.strings[row])) digest.add(c);
      digest.add(0);
    }
  }
  return digest.text();
}

/// The same as for a column of the lines.
std::string digestOfLines(std::optional<std::string_view> text) {
  if (!text) return "";
  Digest digest;
  for (const char c : *text) digest.add(c == '\n' ? 0 : c);
  if (!text->empty() && !text->ends_with('\n')) digest.add(0);
  return digest.text();
}

bool isLines(const slangsim_column &column) {
  return !column.numeric && column.name == std::string_view(SLANGSIM_LINES);
}

} // namespace

DataSource::DataSource() : reader_(std::make_unique<csv::Reader>()) {}
DataSource::~DataSource() = default;

const results::DataColumn &DataSource::read(slangsim_column &column) {
  reader_->read(column);
  return describe(column);
}

const results::DataColumn &DataSource::read(slangsim_sheet &sheet) {
  reader_->read(sheet);
  return describe({sheet.path, sheet.model_folder, SLANGSIM_LINES});
}

const results::DataColumn &DataSource::describe(const slangsim_column &column) {
  const std::tuple<std::string_view, std::string_view, bool> key(column.path, column.name, column.numeric);
  std::lock_guard lock(mutex_);
  if (const auto known = descriptions_.find(key); known != descriptions_.end()) return known->second;
  const std::string path = column.path, role = "the model's data file " + quote(path);
  files_.push_back({path, role});
  if (!path.starts_with('/') && column.model_folder && *column.model_folder)
    files_.push_back({column.model_folder + ("/" + path), role});
  results::DataColumn data{results::validUtf8(path), results::validUtf8(column.name), column.numeric,
                           isLines(column) ? digestOfLines(reader_->text(column.path, column.model_folder))
                                           : digestOf(column)};
  return descriptions_.emplace(key, std::move(data)).first->second;
}

bool DataSource::unchanged(const results::DataColumn &data, const char *modelFolder) {
  slangsim_column column{data.path.c_str(), modelFolder, data.column.c_str(), data.numeric};
  return read(column) == data;
}

std::vector<report::Input> DataSource::files() {
  std::lock_guard lock(mutex_);
  return files_;
}

} // namespace slangsim::experiment
