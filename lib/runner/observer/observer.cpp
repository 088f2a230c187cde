#include "runner/observer/observer.h"

#include "runner/observer/presenter.h"
#include "runner/observer/tracer.h"
#include "runner/races/message.h"
#include "support/failure.h"
#include "support/snippet.h"

#include <algorithm>

namespace slangsim::observer {

struct Observer::State {
  State(const ObserverOptions &options, const slangsim_model *model, slangsim_run *run, ProgramIo givenIo)
      : run(run), io(std::move(givenIo)), paced(options.realtime.has_value()), tracer(options, model, run, io),
        presenter(options, slangsim_model_name(model), io) {
    if (options.checkRaces)
      detector.emplace([this](const races::Race &race) {
        io.complain(races::renderRace(race, slangsim_resolution(this->run), standardErrorHasColour()));
      });
    if (detector || tracer.needsEvents()) slangsim_on_event(run, onEvent, this);
    if (options.frames != "none") slangsim_on_frame(run, onFrame, this);
  }

  /// Keeps the first failure for `close`, and stops the run: no exception may pass through the model's code.
  template <typename Work> void guarded(const Work &work) {
    try {
      work();
    } catch (const std::exception &error) {
      if (!failure) failure = error.what();
      slangsim_stop(run);
    }
  }

  static void onEvent(void *user, const slangsim_event *event) {
    State &state = *static_cast<State *>(user);
    state.guarded([&] {
      const slangsim_ticks now = slangsim_now(state.run);
      state.tracer.observe(*event, now);
      if (state.detector) state.detector->observe(*event, now);
    });
  }

  static bool onFrame(void *user, const slangsim_frame *frame) {
    State &state = *static_cast<State *>(user);
    bool goOn = false;
    state.guarded([&] { goOn = state.presenter.show(*frame); });
    return goOn;
  }

  /// Runs to the end of the next instant that must be paced or sampled, or to `limit` if there is none before it.
  /// True if there is further to go.
  bool step(slangsim_ticks limit) {
    const slangsim_ticks nextStep = slangsim_next_time(run);
    const slangsim_ticks instant = std::min(tracer.nextSample(nextStep), paced ? nextStep : SLANGSIM_FOREVER);
    if (nextStep != SLANGSIM_FOREVER)
      guarded([&] {
        if (!presenter.waitFor(slangsim_to_time(run, std::min(instant, limit)))) slangsim_stop(run);
      });
    status = slangsim_advance(run, instant < limit ? instant + 1 : limit);
    const bool paused = status == SLANGSIM_PAUSED;
    if (!paused || instant < limit) guarded([&] { tracer.sample(paused ? instant : slangsim_now(run)); });
    return paused && instant < limit;
  }

  slangsim_run *run;
  ProgramIo io;
  bool paced;
  Tracer tracer;
  Presenter presenter;
  std::optional<races::Detector> detector;
  slangsim_status status = SLANGSIM_PAUSED;
  std::optional<std::string> failure;
};

Observer::Observer(const ObserverOptions &options, const slangsim_model *model, slangsim_run *run, ProgramIo io) {
  if (options.checkRaces && !(slangsim_model_abilities(model) & SLANGSIM_CAN_CHECK_RACES))
    throw Failure("--check-races needs a model compiled with slang-llc --check-races");
  state_ = std::make_unique<State>(options, model, run, std::move(io));
}

Observer::~Observer() = default;

slangsim_status Observer::advance(slangsim_ticks limit) {
  State &state = *state_;
  // Only the initialisers, or nothing: after them the first step's time is known.
  if (state.status == SLANGSIM_PAUSED) state.status = slangsim_advance(state.run, slangsim_now(state.run));
  state.guarded([&] { state.tracer.learnNames(); });
  while (state.step(limit)) continue;
  return state.status;
}

void Observer::close() {
  State &state = *state_;
  state.guarded([&] { state.tracer.sample(slangsim_now(state.run)); });
  state.guarded([&] { state.tracer.close(state.status); });
  state.guarded([&] { state.presenter.close(state.status != SLANGSIM_STOPPED && !state.failure); });
  if (state.failure) throw Failure(*state.failure);
}

bool Observer::foundRaces() const { return state_->detector && state_->detector->foundRaces(); }

} // namespace slangsim::observer
