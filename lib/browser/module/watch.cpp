#include "browser/module/watch.h"

#include "runner/animation/recorder.h"
#include "runner/frames/picture.h"
#include "runner/results/json_object.h"
#include "slangsim_inspect.h"

#include <span>

namespace slangsim::browser {

namespace {

constexpr size_t mostPrinted = 200'000, mostPictures = 2000, mostCells = 64 << 20;
constexpr int cellsDescriptor = 3;

class Watcher {
public:
  Watcher(Session &session, experiment::Task task, double from, double to)
      : session_(session), index_(task.index), run_(session.plan.start(task.scenario, task.index)),
        from_(ticksOf(from)), to_(ticksOf(to)), animation_(run_.get(), {.from = from_, .to = to_}) {
    onOutput(run_.get(), print_);
    slangsim_on_event(
        run_.get(), [](void *self, const slangsim_event *event) { static_cast<Watcher *>(self)->observe(*event); },
        this);
    slangsim_on_frame(
        run_.get(), [](void *self, const slangsim_frame *frame) { return static_cast<Watcher *>(self)->show(*frame); },
        this);
  }

  std::string record() {
    std::string messages, out;
    experiment::RunRecorder recorder(
        run_, session_.data, {.index = index_, .reported = false, .onMessage = [&](const results::Message &message) {
                                if (messages.size() < mostPrinted) messages += message.rendered;
                              }});
    slangsim_advance(run_.get(), 0);
    animation_.learnNames();
    results::MetricNames names;
    const auto replication =
        recorder.record([&](slangsim_ticks limit) { return slangsim_advance(run_.get(), limit); }, names);

    results::JsonObject object(out);
    object.string("printed", printed_).boolean("printedMore", printedMore_).string("messages", messages);
    object.boolean("failed", replication && replication->error);
    object.boolean("stopped", !replication).number("end", slangsim_to_time(run_.get(), slangsim_now(run_.get())));
    object.objects("pictures", pictures_, [](results::JsonObject &entry, const Picture &picture) {
      entry.number("time", picture.time).number("seconds", picture.seconds).integer("side", picture.side);
      entry.integer("width", picture.width).integer("height", picture.height);
    });
    std::vector<double> palette;
    for (frames::Shade shade = 0; shade < frames::Shade{frames::shadeCount}; shade++) {
      const auto [red, green, blue] = frames::colourOf(shade);
      palette.insert(palette.end(), {1.0 * red, 1.0 * green, 1.0 * blue});
    }
    object.numbers("palette", palette);
    const std::string animation = animation_.finish(replication ? slangsim_finish(run_.get()) : SLANGSIM_STOPPED);
    if (animation_.hasStations()) object.key("animation") += animation;
    object.close();
    return out;
  }

private:
  struct Picture {
    double time, seconds;
    size_t width, height, side;
  };

  slangsim_ticks ticksOf(double time) const {
    slangsim_ticks ticks = 0;
    return slangsim_to_ticks(run_.get(), time, &ticks) ? ticks : SLANGSIM_FOREVER;
  }

  void observe(const slangsim_event &event) {
    animation_.observe(event);
    hasTraffic_ = hasTraffic_ || event.action == SLANGSIM_ACQUIRE || event.action == SLANGSIM_PUT;
    if (animation_.isFull()) slangsim_stop(run_.get());
  }

  bool print(std::string_view text) {
    printedMore_ = printedMore_ || printed_.size() + text.size() > mostPrinted;
    printed_ += text.substr(0, mostPrinted - printed_.size());
    return !printedMore_ || hasTraffic_ || !pictures_.empty();
  }

  bool show(const slangsim_frame &frame) {
    const slangsim_ticks now = slangsim_now(run_.get());
    const size_t count = frame.width * frame.height;
    if (now < from_ || count == 0) return true;
    cells_ += count;
    if (now > to_ || pictures_.size() == mostPictures || cells_ > mostCells) return false;
    std::string shades;
    for (const int32_t cell : std::span(frame.cells, count)) shades += static_cast<char>(frames::shadeOf(cell));
    writeAll(cellsDescriptor, shades);
    pictures_.push_back(
        {slangsim_to_time(run_.get(), now), frame.seconds, frame.width, frame.height, frames::cellSide(frame)});
    return true;
  }

  Session &session_;
  uint64_t index_;
  execution::Run run_;
  slangsim_ticks from_, to_;
  animation::Recorder animation_;
  std::function<bool(std::string_view)> print_ = [this](std::string_view text) { return print(text); };
  std::string printed_;
  bool printedMore_ = false, hasTraffic_ = false;
  std::vector<Picture> pictures_;
  size_t cells_ = 0;
};

} // namespace

std::string watch(Session &session, experiment::Task task, double from, double to) {
  return Watcher(session, task, from, to).record();
}

} // namespace slangsim::browser
