// Records a run for the player. It needs no threads, files or exceptions, so that it also works in WebAssembly.
#pragma once

#include "runner/animation/recording.h"
#include "runner/journeys/account.h"
#include "runner/journeys/time_span.h"

#include <set>

namespace slangsim::animation {

/// What it keeps is exact, but ends early if it would pass `mostMoves`.
class Recorder final : journeys::Listener {
public:
  /// A move is the beginning or end of a stay, or a change to a station's stock.
  static constexpr size_t mostMoves = 300'000;

  /// `run` is set up, but has not advanced.
  explicit Recorder(slangsim_run *run, journeys::TimeSpan window = {});

  void observe(const slangsim_event &event);
  /// As Places::learnNames.
  void learnNames() { account_.places().learnNames(run_); }
  /// Whether the rest of the run would add nothing.
  bool isFull() const { return isClosed_; }

  /// The data for the player, once the run has ended with `status`, or has been paused for good. Call it once.
  std::string finish(slangsim_status status);
  /// After that: whether there is anything to draw, and what the user should be warned is missing, or nothing.
  bool hasStations() const { return hasStations_; }
  const std::string &gap() const { return gap_; }

private:
  /// Of one kind, while it is not known to be a customer. They count against the limit only once it is.
  struct Doubts {
    size_t moves = 0;
    /// When those of all such kinds had passed it, and these were more than a few. Later ones are not kept.
    slangsim_ticks overflow = SLANGSIM_FOREVER;
  };

  void begin(const journeys::Stay &stay) override;
  void end(const journeys::Stay &stay) override;
  void change(uint32_t place, const journeys::Stock &stock, slangsim_ticks time) override;

  bool isShown(const journeys::Stay &stay) const;
  Doubts &doubtsOf(uint32_t kind);
  void countMove(const journeys::Stay &stay, slangsim_ticks time);
  void close(slangsim_ticks last);
  void addNotes(slangsim_status status);

  slangsim_run *run_;
  journeys::TimeSpan window_;
  journeys::Account account_{run_, *this};
  Recording recording_;
  /// Each place's stock when the window opens.
  std::vector<journeys::Stock> opening_;
  size_t moves_ = 0, doubtfulMoves_ = 0;
  std::vector<Doubts> doubts_;
  /// The first instant that is left out for lack of room.
  slangsim_ticks overflow_ = SLANGSIM_FOREVER;
  /// The kinds, places and roles of the stays begun at `instant_`. Like ones may become one crowd, so are one move.
  std::set<std::tuple<uint32_t, uint32_t, journeys::Role>> begun_;
  slangsim_ticks instant_ = 0;
  bool isClosed_ = false, hasStations_ = false;
  std::string gap_;
};

} // namespace slangsim::animation
