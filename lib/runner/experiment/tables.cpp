#include "runner/experiment/tables.h"

#include "runner/results/text.h"
#include "runner/results/write.h"
#include "slangsim_inspect.h"
#include "support/failure.h"
#include "support/files.h"

#include <filesystem>
#include <span>

namespace slangsim::experiment {

using namespace results;

namespace {

void writeTable(const slangsim_model *model, size_t number, const Results &results, Spool &spool,
                const std::string &path) {
  const slangsim_table &table = *slangsim_table_at(model, number);
  std::string header = csvLeadHeadings(results.scenarios.front()) + ",time";
  for (const char *column : std::span(table.columns, table.column_count)) appendCsvText(header += ',', column);
  StreamFile file(path);
  file.write(header + "\n");
  for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario)
    for (const Replication &replication : results.scenarios[scenario].replications)
      if (!replication.error) spool.copy({scenario, replication.index}, number, file);
  file.close();
}

} // namespace

void addTableOutputs(const slangsim_model *model, const std::string &folder, Request &request) {
  for (size_t i = 0; i < slangsim_table_count(model); ++i)
    request.outputs.addTable(report::Format::Table, folder, slangsim_table_at(model, i)->name);
  if (request.settings.periodLength > 0) request.outputs.addTable(report::Format::Periods, folder, "periods");
}

std::optional<std::string> spoolPath(const report::Outputs &outputs) {
  for (const report::Output &output : outputs.all())
    if (output.format == report::Format::Table)
      return std::filesystem::path(output.path).replace_filename("rows.journal");
  return std::nullopt;
}

RowWriter::RowWriter(Spool &spool, const Plan &plan, Task task, slangsim_run *run)
    : spool_(spool), model_(plan.model()), run_(run), task_(task),
      lead_(csvLead(plan.blank().scenarios[task.scenario], task.index) + ",") {
  auto take = [](void *user, const slangsim_row *row) {
    auto &self = *static_cast<RowWriter *>(user);
    try {
      self.add(*row);
    } catch (...) {
      self.error_ = std::current_exception();
    }
    return !self.error_;
  };
  slangsim_on_row(run, take, this);
}

void RowWriter::add(const slangsim_row &row) {
  constexpr size_t blockSize = 256 << 10;
  if (row.table >= waiting_.size()) waiting_.resize(row.table + 1);
  std::string &out = waiting_[row.table];
  char time[SLANGSIM_TIME_TEXT_SIZE];
  slangsim_time_text(run_, row.time, time);
  (out += lead_) += time;
  for (const slangsim_cell &cell : std::span(row.cells, slangsim_table_at(model_, row.table)->column_count)) {
    out += ',';
    if (std::isnan(cell.number))
      appendCsvText(out, validUtf8(cell.text));
    else
      out += cell.text;
  }
  out += '\n';
  if (out.size() >= blockSize) flush(row.table);
}

void RowWriter::flush(size_t table) {
  if (!waiting_[table].empty()) blocks_.push_back(spool_.append(table, waiting_[table]));
  waiting_[table].clear();
}

void RowWriter::close(bool succeeded) {
  if (error_) std::rethrow_exception(error_);
  if (!succeeded) return;
  for (size_t table = 0; table < waiting_.size(); ++table) flush(table);
  spool_.finish(task_, std::move(blocks_));
}

void writeTables(const slangsim_model *model, const report::Outputs &outputs, const Results &results, Spool &spool) {
  size_t table = 0;
  for (const report::Output &output : outputs.all()) {
    if (output.format != report::Format::Table) continue;
    // A reader sees the old table or the new.
    const std::string draft = output.path + ".draft";
    std::error_code error;
    try {
      writeTable(model, table++, results, spool, draft);
    } catch (const Failure &failure) {
      std::filesystem::remove(draft, error);
      throw Failure(failure.what(), ExitRunTimeError);
    }
    std::filesystem::rename(draft, output.path, error);
    if (error) failToWrite(output.path, error.value(), ExitRunTimeError);
  }
}

} // namespace slangsim::experiment
