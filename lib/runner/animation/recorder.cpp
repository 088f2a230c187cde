#include "runner/animation/recorder.h"

#include "runner/animation/crowds.h"
#include "support/number_text.h"

#include <algorithm>
#include <utility>

namespace slangsim::animation {

using journeys::Outcome, journeys::Role, journeys::Stay;

Recorder::Recorder(slangsim_run *run, journeys::TimeSpan window) : run_(run), window_(window) {}

void Recorder::observe(const slangsim_event &event) {
  const slangsim_ticks now = slangsim_now(run_);
  if (!isClosed_ && now > window_.to) close(window_.to);
  if (isClosed_) {
    // Or a later thing at the same address would lend the station its name.
    if (event.action == SLANGSIM_FREE) account_.places().vacate(event.thing);
    return;
  }
  account_.observe(event);
  if (moves_ > mostMoves) overflow_ = std::min(overflow_, now);
  if (overflow_ != SLANGSIM_FOREVER) close(now);
}

/// Of a process that is no customer, only the outages and the waits that take time are.
bool Recorder::isShown(const Stay &stay) const {
  if (account_.kinds()[stay.kind].isCustomer) return true;
  return stay.role != Role::Present && stay.role != Role::Away && stay.outcome != Outcome::Open &&
         stay.until > stay.since;
}

Recorder::Doubts &Recorder::doubtsOf(uint32_t kind) {
  doubts_.resize(account_.kinds().size());
  return doubts_[kind];
}

void Recorder::countMove(const Stay &stay, slangsim_ticks time) {
  constexpr size_t fewMoves = 10'000;
  Doubts &doubts = doubtsOf(stay.kind);
  if (account_.kinds()[stay.kind].isCustomer) moves_ += std::exchange(doubts.moves, 0);
  if (isShown(stay))
    ++moves_;
  else if (++doubts.moves > fewMoves && ++doubtfulMoves_ > mostMoves)
    doubts.overflow = std::min(doubts.overflow, time);
}

void Recorder::begin(const Stay &stay) {
  if (stay.since < window_.from) return;
  if (std::exchange(instant_, stay.since) != stay.since) begun_.clear();
  if (begun_.emplace(stay.kind, stay.place, stay.role).second) countMove(stay, stay.since);
}

void Recorder::end(const Stay &stay) {
  if (stay.until < window_.from || (stay.role == Role::Away && stay.until == stay.since)) return;
  countMove(stay, stay.until);
  if (isShown(stay) || stay.since < doubtsOf(stay.kind).overflow) recording_.stays.push_back(stay);
}

void Recorder::change(uint32_t place, const journeys::Stock &stock, slangsim_ticks time) {
  if (time <= window_.from) {
    opening_.resize(std::max<size_t>(opening_.size(), place + 1));
    opening_[place] = stock;
    return;
  }
  ++moves_;
  recording_.changes.push_back({place, time, stock});
}

void Recorder::close(slangsim_ticks last) {
  isClosed_ = true;
  std::vector<Stay> &stays = recording_.stays;
  const std::vector<Stay> open = account_.close();
  stays.insert(stays.end(), open.begin(), open.end());
  for (uint32_t kind = 0; kind < account_.kinds().size(); ++kind)
    if (account_.kinds()[kind].isCustomer) overflow_ = std::min(overflow_, doubtsOf(kind).overflow);
  last = std::min(last, overflow_ - 1);
  recording_.to = std::max<slangsim_ticks>(last, 0);
  recording_.from = std::min(window_.from, recording_.to);

  // Before the window, only part of what happened was kept.
  const bool isEmpty = last < window_.from;
  for (Stay &stay : stays)
    if (stay.until > last) stay.until = SLANGSIM_FOREVER, stay.outcome = Outcome::Open;
  std::erase_if(stays, [&](Stay stay) {
    if (stay.outcome == Outcome::Open) stay.outcome = Outcome::Done;
    return isEmpty || stay.since > last || !isShown(stay);
  });
  std::ranges::sort(stays, {}, [](const Stay &stay) { return std::pair(stay.serial, stay.unit); });
  gatherCrowds(stays, recording_.from);

  std::vector<Change> changes;
  changes.reserve(opening_.size() + recording_.changes.size());
  for (uint32_t place = 0; place < opening_.size(); ++place)
    changes.push_back({place, recording_.from, opening_[place]});
  changes.insert(changes.end(), recording_.changes.begin(), recording_.changes.end());
  std::erase_if(changes, [&](const Change &change) { return isEmpty || change.time > last; });
  recording_.changes = std::move(changes);
}

std::string Recorder::finish(slangsim_status status) {
  learnNames();
  if (!isClosed_) close(std::min(slangsim_now(run_), window_.to));
  recording_.warmup = slangsim_warmup(run_);
  recording_.resolution = slangsim_resolution(run_);
  recording_.kinds = account_.kinds();
  recording_.places = account_.places().list();
  hasStations_ = std::ranges::any_of(
      recording_.places, [](const journeys::Place &place) { return place.type != journeys::PlaceType::Line; });
  addNotes(status);
  groupPlaces(recording_);
  return encode(recording_);
}

void Recorder::addNotes(slangsim_status status) {
  const auto time = [&](slangsim_ticks ticks) { return decimalText(ticks, recording_.resolution); };
  const slangsim_ticks end = slangsim_now(run_);
  std::vector<std::string> &notes = recording_.notes;
  if (overflow_ != SLANGSIM_FOREVER) {
    const std::string limit = "an animation holds " + std::to_string(mostMoves / 1000) + ",000 moves, so ";
    gap_ = overflow_ == window_.from
               ? limit + "it has no room even for time " + time(overflow_) + "; start --window later"
               : limit + "times " + time(overflow_) + " to " + time(std::min(end, window_.to)) +
                     " are left out; --window picks another span";
  } else if (!hasStations_ && end >= window_.from) {
    gap_ = "there is nothing to animate, as the model made no resource, channel or level";
  }
  if (!gap_.empty()) notes.push_back(static_cast<char>(gap_.front() - 'a' + 'A') + gap_.substr(1) + '.');
  if (end < window_.from) notes.push_back("The run ended at time " + time(end) + ", before --window began.");
  if (status == SLANGSIM_FAILED) notes.push_back("The run ended with an error at time " + time(end) + ".");
  if (status == SLANGSIM_STOPPED) notes.push_back("The run was stopped at time " + time(end) + ".");
}

} // namespace slangsim::animation
