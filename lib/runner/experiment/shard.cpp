#include "runner/experiment/shard.h"

#include "support/failure.h"

#include <charconv>

namespace slangsim::experiment {

using results::Shard;

namespace {

std::optional<uint64_t> parseNumber(std::string_view text) {
  uint32_t number = 0;
  auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && stop == text.data() + text.size() ? std::optional<uint64_t>(number) : std::nullopt;
}

class Launch {
public:
  explicit Launch(const Environment &environment) : environment_(environment) {}

  /// Each task of a job array may itself start several processes.
  Shard shard() const {
    std::optional<Shard> task = arrayTask(), process = rank("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE");
    if (!process) process = rank("PMI_RANK", "PMI_SIZE");
    if (!process) process = rank("SLURM_PROCID", "SLURM_STEP_NUM_TASKS");
    if (!process && !task) process = batchScript();
    if (!process && !task)
      throw Failure("--shard auto found no Slurm job array, srun or mpirun in the environment; give --shard K/N");
    Shard outer = task.value_or(Shard()), inner = process.value_or(Shard());
    return {(outer.number - 1) * inner.count + inner.number, outer.count * inner.count};
  }

private:
  uint64_t variable(const char *name) const {
    const char *text = environment_(name);
    std::optional<uint64_t> number = parseNumber(text ? text : "");
    if (!number)
      throw Failure(std::string("--shard auto needs a number in ") + name + ", which is " +
                    (text ? quote(text) : "not set") + "; give --shard K/N");
    return *number;
  }

  std::optional<Shard> rank(const char *rankName, const char *sizeName) const {
    if (!environment_(rankName) || !environment_(sizeName)) return std::nullopt;
    Shard shard{variable(rankName) + 1, variable(sizeName)};
    if (shard.number > shard.count)
      throw Failure(std::string("--shard auto found ") + rankName + " to be no less than " + sizeName);
    return shard;
  }

  /// It is one process, though it is told of all the tasks that its job may start.
  std::optional<Shard> batchScript() const {
    std::optional<Shard> shard = rank("SLURM_PROCID", "SLURM_NTASKS");
    if (shard && shard->count > 1)
      throw Failure("--shard auto is in a Slurm job of " + std::to_string(shard->count) +
                    " tasks, but srun did not start it, so only one shard would run; put srun before the command");
    return shard;
  }

  std::optional<Shard> arrayTask() const {
    if (!environment_("SLURM_ARRAY_TASK_ID")) return std::nullopt;
    uint64_t id = variable("SLURM_ARRAY_TASK_ID"), count = variable("SLURM_ARRAY_TASK_COUNT");
    uint64_t first = variable("SLURM_ARRAY_TASK_MIN");
    uint64_t step = environment_("SLURM_ARRAY_TASK_STEP") ? variable("SLURM_ARRAY_TASK_STEP") : 1;
    uint64_t last =
        environment_("SLURM_ARRAY_TASK_MAX") ? variable("SLURM_ARRAY_TASK_MAX") : first + (count - 1) * step;
    // A list such as 1,3,5,7 is said to have a step of 1. If it only seems even, its other tasks are refused here, and
    // the merge names their shards as missing.
    step = count > 1 && last > first ? (last - first) / (count - 1) : 1;
    if (step == 0 || first + (count - 1) * step != last || id < first || id > last || (id - first) % step != 0)
      throw Failure(
          "--shard auto needs a job array whose tasks are evenly spaced, such as --array=1-8, but this is task " +
          std::to_string(id) + " among " + std::to_string(count) + " from " + std::to_string(first) + " to " +
          std::to_string(last) + "; give --shard K/N");
    return Shard{(id - first) / step + 1, count};
  }

  const Environment &environment_;
};

Shard parseShard(std::string_view text) {
  size_t slash = text.find('/');
  std::optional<uint64_t> number = parseNumber(text.substr(0, slash)), count;
  if (slash != std::string_view::npos) count = parseNumber(text.substr(slash + 1));
  if (!number || !count || *number == 0 || *number > *count)
    throw Failure("--shard needs K/N with K from 1 to N, or 'auto', not " + quote(text));
  return {*number, *count};
}

} // namespace

Shard findShard(const std::string &text, const Environment &environment) {
  Shard shard = text == "auto" ? Launch(environment).shard() : parseShard(text);
  if (shard.count > results::mostShards)
    throw Failure("--shard allows at most " + std::to_string(results::mostShards) + " shards");
  return shard;
}

} // namespace slangsim::experiment
