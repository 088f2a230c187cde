#include "runner/experiment/journal.h"

#include "runner/results/read.h"
#include "runner/results/write.h"
#include "support/console.h"
#include "support/failure.h"
#include "support/files.h"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstring>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace slangsim::experiment {

using namespace results;

namespace {

bool readLine(std::string_view line, Results &results, MetricNames &recent) {
  size_t scenario = 0;
  auto [json, error] = std::from_chars(line.begin(), line.end(), scenario);
  // A search adds scenarios as it goes, and will add the same again.
  if (error != std::errc() || scenario >= (results.design.goal ? mostScenarios : results.scenarios.size()))
    return false;
  if (scenario >= results.scenarios.size()) results.scenarios.resize(scenario + 1);
  try {
    results.scenarios[scenario].replications.push_back(replicationFromJson({json, line.end()}, recent));
    return true;
  } catch (const Failure &) {
    return false;
  }
}

} // namespace

Journal::Journal(std::string path)
    : path_(std::move(path)), descriptor_(open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail(errno);
  // Some cluster file systems have no locks, which is no reason to refuse the work.
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    throw Failure("another experiment is writing the same results: it has locked " + quote(path_));
  }
}

Journal::~Journal() {
  if (!worthKeeping_) unlink(path_.c_str());
  close(descriptor_);
}

std::optional<Results> Journal::recover() {
  std::string bytes = readFile(path_);
  std::string_view text = bytes;
  size_t end = text.find('\n');
  if (end == std::string_view::npos || text.find('\n', end + 1) == std::string_view::npos) {
    worthKeeping_ = false;
    return std::nullopt;
  }
  Results results;
  try {
    results = fromJson(text.substr(0, end));
  } catch (const Failure &failure) {
    throw Failure("cannot read the journal " + quote(path_) + ": " + failure.what() + "; delete it to start afresh");
  }
  MetricNames recent;
  size_t start = end + 1;
  while ((end = text.find('\n', start)) != std::string_view::npos &&
         readLine(text.substr(start, end - start), results, recent))
    start = end + 1;
  truncate(start);
  return results;
}

void Journal::restart(const Results &blank) {
  worthKeeping_ = false;
  truncate(0);
  std::string line = toJson(blank, Summary(blank));
  std::replace(line.begin(), line.end() - 1, '\n', ' ');
  if (int error = writeAll(descriptor_, line)) fail(error);
}

void Journal::append(std::string_view lines) {
  worthKeeping_ = worthKeeping_ || !lines.empty();
  if (int error = writeAll(descriptor_, lines)) fail(error);
}

void Journal::appendLine(std::string &out, size_t scenario, const Replication &replication) {
  out += std::to_string(scenario);
  appendJson(out += ' ', replication);
  out += '\n';
}

void Journal::truncate(size_t size) {
  if (ftruncate(descriptor_, static_cast<off_t>(size)) != 0) fail(errno);
}

void Journal::fail(int error) const {
  throw Failure("cannot write the journal " + quote(path_) + ": " + std::strerror(error));
}

} // namespace slangsim::experiment
