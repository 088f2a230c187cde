#include "runner/trace/event_log.h"

#include "runner/results/text.h"
#include "runner/results/write.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/number_text.h"
#include "support/stream_file.h"

#include <cstring>

namespace slangsim::trace {
namespace {

using journeys::Outcome, journeys::Role, journeys::Stay;

struct Wording {
  const char *type;
  /// The event, after the name of any station.
  std::string event;
};

/// A stay that is open stands for its beginning. An end that the next row implies has no row.
std::optional<Wording> wordingOf(const Stay &stay) {
  const bool begins = stay.outcome == Outcome::Open;
  switch (stay.role) {
  case Role::Present: return Wording{"arrival_departure", begins ? "arrival" : "depart"};
  case Role::Holding:
    if (begins) return Wording{"resource_use", "_begins"};
    return Wording{"resource_use_end", stay.outcome == Outcome::Preempted ? "_preempted"
                                       : stay.outcome == Outcome::Undone  ? "_abandoned"
                                                                          : "_ends"};
  case Role::Queued:
  case Role::Putting:
  case Role::Getting: {
    if (stay.role == Role::Queued && stay.outcome == Outcome::Done) break;
    const std::string verb = stay.role == Role::Putting ? "_put" : stay.role == Role::Getting ? "_get" : "";
    return Wording{"queue", verb + (begins                            ? "_wait_begins"
                                    : stay.outcome == Outcome::GaveUp ? "_abandoned"
                                                                      : "_wait_ends")};
  }
  case Role::Stored:
  case Role::Taken:
    if (begins) return Wording{"queue", stay.role == Role::Stored ? "_wait_begins" : "_taken"};
    break;
  case Role::Away:
  case Role::Out: break;
  }
  return std::nullopt;
}

} // namespace

EventLogWriter::EventLogWriter(std::string path, slangsim_run *run, journeys::TimeSpan window)
    : path_(std::move(path)), run_(run), window_(window), spool_(std::tmpfile(), std::fclose) {
  check(spool_ != nullptr);
  checkWritable(path_);
}

void EventLogWriter::observe(const slangsim_event &event) {
  if (event.action == SLANGSIM_SPAWN) processCount_ = event.other.number;
  account_.observe(event);
}

void EventLogWriter::keep(const Stay &stay, slangsim_ticks time) {
  if (window_.contains(time) && wordingOf(stay)) check(std::fwrite(&stay, sizeof stay, 1, spool_.get()) == 1);
}

void EventLogWriter::close() {
  learnNames();
  account_.close();
  std::vector<journeys::Place> places = account_.places().list();
  for (journeys::Place &place : places) place.name = results::validUtf8(place.name);
  check(std::fseek(spool_.get(), 0, SEEK_SET) == 0);
  StreamFile file(path_);
  file.write("entity_id,event_type,event,time,resource_id,run_number\n");
  for (Stay stay; !std::feof(spool_.get());) {
    const bool wasRead = std::fread(&stay, sizeof stay, 1, spool_.get()) == 1;
    check(!std::ferror(spool_.get()));
    if (!wasRead) break;
    if (account_.kinds()[stay.kind].isCustomer) file.write(rowsOf(stay, places));
  }
  file.close();
}

std::string EventLogWriter::rowsOf(const Stay &stay, const std::vector<journeys::Place> &places) {
  const std::optional<Wording> wording = wordingOf(stay);
  if (!wording) return {};
  std::string head = std::to_string(stay.who + (account_.kinds()[stay.kind].isItem ? processCount_ : 0));
  head += std::string(",") + wording->type + ',';
  results::appendCsvText(head, (stay.role == Role::Present ? "" : places[stay.place].name) + wording->event);
  head += ',' + decimalText(stay.outcome == Outcome::Open ? stay.since : stay.until, slangsim_resolution(run_)) + ',';
  const std::string tail = ',' + std::to_string(slangsim_replication(run_)) + '\n';
  if (stay.role != Role::Holding) return head + tail;
  leftUnitsOut_ |= stay.count > mostUnits;
  std::string rows;
  for (int64_t index = 0; index < (stay.count > mostUnits ? 1 : stay.count); ++index)
    rows.append(head).append(std::to_string(stay.unit + index)).append(tail);
  return rows;
}

void EventLogWriter::check(bool succeeded) const {
  if (!succeeded)
    throw Failure("cannot keep the rows of " + quote(path_) + " in a temporary file: " + std::strerror(errno));
}

} // namespace slangsim::trace
