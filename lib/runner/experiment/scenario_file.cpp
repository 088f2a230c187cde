#include "runner/experiment/scenario_file.h"

#include "runner/csv/error.h"
#include "runner/csv/file.h"
#include "runner/csv/number_column.h"
#include "runner/csv/word_column.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/number_text.h"
#include "support/overlay.h"
#include "support/spelling.h"

#include <algorithm>
#include <map>

namespace slangsim::experiment {

namespace {

constexpr const char *labelHeading = "label";

class ScenarioReader {
public:
  ScenarioReader(const csv::File &file, const slangsim_model *model, execution::Run &trial)
      : text_{file.sheetText(true)}, model_(model), trial_(trial) {
    for (size_t i = 0; i < slangsim_param_count(model); ++i) names_.emplace_back(slangsim_param_at(model, i)->name);
    if (std::ranges::count(names_, labelHeading) == 0) names_.emplace_back(labelHeading);
  }

  ScenarioRows read() {
    header_ = findHeader();
    std::vector<csv::Row> rows;
    csv::forEachDataRow(header_, text_, [&](const csv::Row &row) { rows.push_back(row); });
    if (rows.empty()) throw csv::Error("there are no rows under the header");
    found_.levels.resize(rows.size());
    for (size_t column = 0; column < header_.row.cells.size(); ++column) {
      // A column with no name holds a data frame's index, or nothing.
      if (header_.row.cells[column].empty()) continue;
      const size_t place = placeOf(header_.row.cells[column]);
      csv::Cells cells;
      for (const csv::Row &row : rows) cells.push_back({row.number, row.cells[column]});
      try {
        if (names_[place] == labelHeading) addLabels(cells);
        if (place < slangsim_param_count(model_)) addValues(*slangsim_param_at(model_, place), cells);
      } catch (const csv::Error &error) {
        throw csv::Error("in column " + quote(names_[place]) + ", " + error.what());
      }
    }
    return std::move(found_);
  }

private:
  /// The first row that has any of the names.
  csv::Header findHeader() {
    std::optional<csv::Header> first;
    std::string complaint;
    for (const std::string_view name : names_) {
      try {
        csv::Header header = csv::findHeader(text_, name);
        if (!first || header.row.number < first->row.number) first = std::move(header);
      } catch (const csv::Error &error) {
        if (complaint.empty())
          complaint = "it needs a column for a param, such as " + quote(name) + ", but " + error.what();
      }
    }
    if (!first) throw csv::Error(complaint);
    return *first;
  }

  size_t placeOf(std::string_view heading) {
    const std::vector<size_t> places = csv::placesOf(heading, {names_.begin(), names_.end()});
    if (places.size() != 1)
      throw csv::Error(header_.row.number, "the column " + csv::quoteCell(heading) +
                                               " is neither a param of the model nor 'label'" +
                                               didYouMean(heading, names_));
    if (std::ranges::count(taken_, places[0]))
      throw csv::Error(header_.row.number, "there are two columns for " + quote(names_[places[0]]));
    return taken_.emplace_back(places[0]);
  }

  void addValues(const slangsim_param &param, const csv::Cells &cells) {
    found_.params.emplace_back(param.name);
    csv::Cells filled;
    std::vector<Level *> levels;
    for (size_t i = 0; i < cells.size(); ++i) {
      if (cells[i].text.empty() && param.type != std::string_view("string")) continue;
      // Data has no infinities, but a param may, and results write them so.
      if (execution::isFloat(param) && (cells[i].text == "inf" || cells[i].text == "-inf")) {
        set(found_.levels[i], param, std::string(cells[i].text), cells[i].row);
        continue;
      }
      filled.push_back(cells[i]);
      levels.push_back(&found_.levels[i]);
    }
    const std::vector<std::string> values = valuesIn(filled, param);
    for (size_t i = 0; i < filled.size(); ++i) set(*levels[i], param, values[i], filled[i].row);
  }

  void set(Level &level, const slangsim_param &param, const std::string &value, size_t row) {
    try {
      trial_.set(level.params.emplace_back(execution::Assignment{param.name, value}), "");
    } catch (const Failure &failure) {
      throw csv::Error(row, failure.what());
    }
  }

  /// As --set takes them.
  std::vector<std::string> valuesIn(const csv::Cells &cells, const slangsim_param &param) {
    std::vector<std::string> values;
    if (execution::isFloat(param))
      for (const double number : csv::numbersIn(cells, header_, text_)) values.push_back(numberText(number));
    else if (execution::isInteger(param))
      for (const int64_t number : csv::integersIn(cells, header_, text_, {"a long", INT64_MIN, INT64_MAX}))
        values.push_back(std::to_string(number));
    else if (param.type == std::string_view("bool"))
      for (const int64_t truth : csv::boolsIn(cells)) values.push_back(std::to_string(truth));
    else
      for (const csv::Cell &cell : cells) values.emplace_back(cell.text);
    return values;
  }

  void addLabels(const csv::Cells &cells) {
    std::map<std::string, size_t> rows;
    for (size_t i = 0; i < cells.size(); ++i) {
      const auto &[row, text] = cells[i];
      const std::string &label = found_.levels[i].label =
          text.empty() ? "row " + std::to_string(row) : std::string(text);
      if (const auto [earlier, isNew] = rows.try_emplace(label, row); !isNew)
        throw csv::Error(row,
                         csv::quoteCell(label) + " is the label of row " + std::to_string(earlier->second) + " too");
    }
  }

  csv::Text text_;
  csv::Header header_{};
  const slangsim_model *model_;
  execution::Run &trial_;
  /// The model's params, and then the heading of the labels.
  std::vector<std::string> names_;
  /// Those that have a column.
  std::vector<size_t> taken_;
  ScenarioRows found_;
};

} // namespace

ScenarioRows readScenarioFile(const std::string &path, const slangsim_model *model, execution::Run &trial) {
  try {
    return ScenarioReader(csv::File(readFile(overlaid(path))), model, trial).read();
  } catch (const csv::Error &error) {
    throw Failure("cannot read scenarios from " + quote(path) + ": " + error.what());
  }
}

} // namespace slangsim::experiment
