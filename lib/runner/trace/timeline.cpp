#include "runner/trace/timeline.h"

#include "runner/trace/wording.h"
#include "support/json_string.h"
#include "support/number_text.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace slangsim::trace {
namespace {

std::string microseconds(int64_t nanoseconds) { return decimalText(nanoseconds, -3); }

} // namespace

TimelineWriter::TimelineWriter(std::string path, std::string_view modelName, int resolution, journeys::TimeSpan window)
    : file_(std::move(path)), clock_(resolution), window_{window.from, std::min(window.to, clock_.lastTick())} {
  file_.write("{\"traceEvents\":[\n"
              R"({"ph":"M","name":"process_name","pid":1,"args":{"name":)" +
              jsonString(modelName) + "}}");
}

void TimelineWriter::observe(const slangsim_event &event, slangsim_ticks time) {
  if (event.process.number == 0 || event.action == SLANGSIM_WAKE || time > window_.to) return;
  moveTo(time);
  const auto rowOf = [&](slangsim_process process) -> Row & {
    return rows_.try_emplace(process.number, Row{process}).first->second;
  };
  const auto row = [&]() -> Row & { return rowOf(event.process); };
  switch (event.action) {
  case SLANGSIM_RESUME: row().resumed = true; return;
  case SLANGSIM_DELAY: return beginWait(row(), {"delay", "delay", event.site, time});
  case SLANGSIM_WAIT:
    return beginWait(row(), {waitText(event), "wait", event.site, time}, joinsRequest(event) ? " " : " or ");
  case SLANGSIM_PAUSE: endWait(row(), time); return writeMark(row(), event, time);
  case SLANGSIM_GO_ON: endWait(row(), time); return beginWait(row(), {"delay", "delay", event.site, time});
  case SLANGSIM_TAKE_OUT:
  case SLANGSIM_ACQUIRE: return changeHold(row(), event, event.amount, time);
  case SLANGSIM_PUT_BACK:
  case SLANGSIM_RELEASE: return changeHold(row(), event, -event.amount, time);
  case SLANGSIM_HAND_OVER:
    changeHold(row(), event, -event.amount, time);
    // A wait must lie inside the holds of its row.
    if (Row &taker = rowOf(event.other); taker.wait) {
      writeSlice(taker, *taker.wait, SIZE_MAX, time);
      taker.wait->start = time;
    }
    changeHold(rowOf(event.other), event, event.amount, time);
    return writeMark(row(), event, time);
  case SLANGSIM_END:
    endWait(row(), time);
    cutHolds(row(), 0, time);
    rows_.erase(event.process.number);
    return;
  case SLANGSIM_SPAWN:
  case SLANGSIM_PUT:
  case SLANGSIM_GET:
  case SLANGSIM_NOTIFY:
  case SLANGSIM_INTERRUPT:
  case SLANGSIM_CANCEL: return writeMark(row(), event, time);
  default: return;
  }
}

void TimelineWriter::close(slangsim_ticks time) {
  time = std::min(time, window_.to);
  moveTo(time);
  for (auto &[number, row] : rows_) {
    endWait(row, time);
    cutHolds(row, 0, time);
  }
  flushEnded();
  file_.write("\n]}\n");
  file_.close();
}

void TimelineWriter::beginWait(Row &row, Slice wait, const char *conjunction) {
  if (row.resumed) endWait(row, wait.start);
  if (!row.wait) {
    row.wait = std::move(wait);
    return;
  }
  row.wait->name += conjunction + wait.name;
  row.wait->category = "wait";
}

void TimelineWriter::endWait(Row &row, slangsim_ticks time) {
  if (row.wait) writeSlice(row, *row.wait, SIZE_MAX, time);
  row.wait.reset();
  row.resumed = false;
}

/// Slices in a row must nest, so the holds inside one that changes are cut there and go on as new slices.
void TimelineWriter::changeHold(Row &row, const slangsim_event &event, double change, slangsim_ticks time) {
  if (row.resumed) endWait(row, time);
  const bool isOutage = event.action == SLANGSIM_TAKE_OUT || event.action == SLANGSIM_PUT_BACK;
  const auto hold = std::ranges::find_if(
      row.holds, [&](const Hold &each) { return each.resource == event.thing && each.isOutage == isOutage; });
  if (hold == row.holds.end()) {
    if (change > 0) row.holds.push_back({event.thing, event.thing_name, isOutage, change, event.site, time});
    return;
  }
  cutHolds(row, static_cast<size_t>(hold - row.holds.begin()), time);
  hold->amount += change;
  if (hold->amount <= 0) row.holds.erase(hold);
}

void TimelineWriter::cutHolds(Row &row, size_t first, slangsim_ticks time) {
  for (size_t index = row.holds.size(); index-- > first;) {
    Hold &hold = row.holds[index];
    const std::string units = hold.amount == 1 ? "" : numberText(hold.amount) + " of ";
    const char *kind = hold.isOutage ? "outage" : "hold";
    writeSlice(row, {kind + (" " + units) + hold.resourceName, kind, hold.site, hold.start}, index, time);
    hold.start = time;
  }
}

void TimelineWriter::writeSlice(Row &row, const Slice &slice, size_t depth, slangsim_ticks end) {
  const slangsim_ticks start = std::max(slice.start, window_.from);
  if (start < end) ended_.push_back({row.process.number, depth, clock_.nanoseconds(start), eventHead(row, slice)});
}

void TimelineWriter::writeMark(Row &row, const slangsim_event &event, slangsim_ticks time) {
  if (!window_.contains(time)) return;
  file_.write(eventHead(row, {actionText(event), "action", event.site}) + R"(,"ph":"i","s":"t","ts":)" +
              microseconds(now_) + '}');
}

/// Also names the row in the file, if this is its first event.
std::string TimelineWriter::eventHead(Row &row, const Slice &slice) {
  const std::string ids = R"("pid":1,"tid":)" + std::to_string(row.process.number);
  if (!std::exchange(row.named, true))
    file_.write(",\n{" + ids + R"(,"ph":"M","name":"thread_name","args":{"name":)" +
                jsonString(processText(row.process)) + "}}");
  std::string head = ",\n{" + ids + ",\"name\":" + jsonString(slice.name) + R"(,"cat":")" + slice.category + '"';
  if (slice.site) head += R"(,"args":{"source":)" + jsonString(siteText(slice.site)) + '}';
  return head;
}

void TimelineWriter::moveTo(slangsim_ticks time) {
  const int64_t now = clock_.nanoseconds(time);
  if (now != now_) flushEnded();
  now_ = now;
}

/// A very long slice may have to end a little early, for its length to be read exactly. Those inside end with it.
void TimelineWriter::flushEnded() {
  std::ranges::sort(ended_, {}, [](const Ended &slice) { return std::tuple(slice.process, slice.start, slice.depth); });
  uint64_t process = 0;
  int64_t end = 0;
  for (const Ended &slice : ended_) {
    if (std::exchange(process, slice.process) != slice.process) end = now_;
    const int64_t length = readExactly(std::max<int64_t>(0, end - slice.start));
    end = slice.start + length;
    file_.write(slice.head + R"(,"ph":"X","ts":)" + microseconds(slice.start) + ",\"dur\":" + microseconds(length) +
                '}');
  }
  ended_.clear();
}

} // namespace slangsim::trace
