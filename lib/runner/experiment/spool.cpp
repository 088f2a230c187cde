#include "runner/experiment/spool.h"

#include "runner/results/write.h"
#include "support/console.h"
#include "support/failure.h"
#include "support/files.h"

#include <cerrno>
#include <fcntl.h>
#include <fstream>
#include <sstream>
#include <sys/file.h>
#include <unistd.h>

namespace slangsim::experiment {

namespace {

/// The same for an experiment that has been extended.
std::string titleOf(results::Results blank) {
  blank.design.replications = 1;
  return "experiment " + std::to_string(std::hash<std::string>()(toJson(blank, results::Summary(blank))));
}

} // namespace

Spool::Spool(std::string path, const results::Results &blank, bool resume)
    : path_(std::move(path)), descriptor_(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) failToWrite(path_, errno, ExitUsage);
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    throw Failure("another experiment is writing the same tables: it has locked " + quote(path_));
  }
  const std::string title = titleOf(blank);
  if (resume) recover(title);
  if (ftruncate(descriptor_, static_cast<off_t>(size_)) != 0) fail(errno);
  if (size_ == 0) write(title + "\n");
}

Spool::~Spool() {
  if (!worthKeeping_ || finished_.empty()) unlink(path_.c_str());
  close(descriptor_);
}

void Spool::recover(const std::string &title) {
  std::ifstream file(path_, std::ios::binary);
  std::string line, word;
  if (!std::getline(file, line) || line != title) return;
  while (std::getline(file, line) && !file.eof()) {
    std::istringstream words(line);
    Task task{};
    if (std::streamoff size = 0; words >> word && word == "rows" && words >> size) {
      file.seekg(size, std::ios::cur);
    } else if (word == "done" && words >> task.scenario >> task.index) {
      std::vector<Block> &blocks = finished_[{task.scenario, task.index}] = {};
      for (Block block{}; words >> block.table >> block.offset >> block.size;) blocks.push_back(block);
      size_ = file.tellg();
    } else {
      return;
    }
  }
}

Spool::Block Spool::append(size_t table, std::string_view rows) {
  const std::lock_guard lock(mutex_);
  write("rows " + std::to_string(rows.size()) + "\n");
  const Block block{table, size_, rows.size()};
  write(rows);
  return block;
}

void Spool::finish(Task task, std::vector<Block> blocks) {
  std::string line = "done " + std::to_string(task.scenario) + " " + std::to_string(task.index);
  for (const Block &block : blocks)
    for (const uint64_t number : {uint64_t{block.table}, block.offset, block.size})
      line += " " + std::to_string(number);
  const std::lock_guard lock(mutex_);
  write(line + "\n");
  finished_[{task.scenario, task.index}] = std::move(blocks);
}

bool Spool::has(Task task) {
  const std::lock_guard lock(mutex_);
  return finished_.contains({task.scenario, task.index});
}

void Spool::copy(Task task, size_t table, StreamFile &to) {
  const std::lock_guard lock(mutex_);
  std::string rows;
  for (const Block &block : finished_.at({task.scenario, task.index})) {
    if (block.table != table) continue;
    rows.resize(block.size);
    if (pread(descriptor_, rows.data(), rows.size(), static_cast<off_t>(block.offset)) != std::ssize(rows))
      throw Failure("cannot read rows back from " + quote(path_) + "; delete it to run them again", ExitRunTimeError);
    to.write(rows);
  }
}

void Spool::write(std::string_view bytes) {
  if (!error_) error_ = writeAll(descriptor_, bytes);
  if (error_) fail(error_);
  size_ += bytes.size();
}

void Spool::fail(int error) const { failToWrite(path_, error, ExitRunTimeError); }

} // namespace slangsim::experiment
