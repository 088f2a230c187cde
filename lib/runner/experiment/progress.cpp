#include "runner/experiment/progress.h"

#include "support/plural.h"

#include <cmath>
#include <sys/ioctl.h>
#include <unistd.h>

namespace slangsim::experiment {

namespace {

constexpr auto drawInterval = std::chrono::milliseconds(150);

std::string durationText(double seconds) {
  auto whole = static_cast<uint64_t>(std::ceil(seconds));
  if (whole < 60) return std::to_string(whole) + "s";
  if (whole < 3600) return std::to_string(whole / 60) + "m " + std::to_string(whole % 60) + "s";
  return std::to_string(whole / 3600) + "h " + std::to_string(whole / 60 % 60) + "m";
}

size_t terminalWidth() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

} // namespace

Progress::Progress(Console &console, const Request &request, Ledger::Counts start)
    : console_(console), inherited_(start.finished), mayEndEarly_(!request.precisions.empty()),
      enabled_(request.forcesProgress || (!request.showOutput && isatty(STDERR_FILENO))),
      nextDraw_(start_ + drawInterval) {}

std::string Progress::bar(Ledger::Counts counts) const {
  constexpr uint64_t barWidth = 24;
  uint64_t total = counts.finished + counts.left, filled = total ? barWidth * counts.finished / total : barWidth;
  std::string line = "[" + std::string(filled, '#') + std::string(barWidth - filled, '-') + "] " +
                     std::to_string(counts.finished) + "/" + std::to_string(total);
  if (counts.failed) line += ", " + std::to_string(counts.failed) + " failed";
  if (counts.finished > inherited_) {
    double each = std::chrono::duration<double>(Clock::now() - start_).count() /
                  static_cast<double>(counts.finished - inherited_);
    line += (mayEndEarly_ ? ", at most " : ", ") + durationText(each * static_cast<double>(counts.left)) + " left";
  }
  return line;
}

void Progress::draw(Ledger::Counts counts) {
  const std::string line =
      stage_.empty() ? bar(counts) : stage_ + ": " + counted(counts.finished, "replication") + " so far";
  // A line that wraps could not be drawn over.
  console_.complain("\r" + line.substr(0, terminalWidth() - 1) + "\033[K");
  drawn_ = true;
  nextDraw_ = Clock::now() + drawInterval;
}

void Progress::erase() {
  if (drawn_) console_.complain("\r\033[K");
  drawn_ = false;
}

} // namespace slangsim::experiment
