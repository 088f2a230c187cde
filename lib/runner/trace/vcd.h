// Writes the values of a run's probes as an IEEE 1364 value change dump.
#pragma once

#include "runner/trace/nested_signals.h"
#include "slangsim_inspect.h"
#include "support/stream_file.h"

#include <map>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

namespace slangsim::trace {

/// One time unit is shown as one second. Throws Failure if the file cannot be written.
class VcdWriter {
public:
  /// Whether the format has a timescale for a tick of 10 to the power `resolution` seconds. If it has none, a tick is
  /// shown as one second.
  static bool hasTimescale(int resolution);

  VcdWriter(std::string path, int resolution);

  /// Records what has changed. Times never fall, and each call's lists begin with those of the call before.
  void sample(slangsim_ticks time, std::span<const slangsim_probe> probes, std::span<const NestedSignal> signals);
  /// Extends the dump to `time`, and completes the file.
  void close(slangsim_ticks time);
  bool hasWaves() const { return !waves_.empty(); }

private:
  enum class Type { Bit, Int, Long, Real };
  enum class Source { Integer, Level, Queue };
  struct Wave {
    /// Among the probes, or the nested signals.
    size_t index;
    bool isNested;
    Type type;
    Source source;
    std::string code;
    /// The bits of the value last written.
    std::optional<uint64_t> written;
  };

  /// The names of the scopes around a wave, outermost first.
  using Scopes = std::vector<std::string>;

  static Wave valueWave(size_t index, bool isNested, slangsim_probe_kind kind);
  void declare(size_t index, const slangsim_probe &probe);
  void declare(size_t index, const NestedSignal &signal);
  void declareWave(Wave wave, const Scopes &scopes, const std::string &name);
  std::string takeDeclarations();
  std::string uniqueName(std::string_view name);
  void writeHeader();
  void writeTime(slangsim_ticks time);
  static void appendChange(std::string &changes, Wave &wave, const slangsim_probe &probe);
  static void appendUnknown(std::string &changes, Wave &wave);

  StreamFile file_;
  int resolution_;
  std::vector<Wave> waves_;
  size_t declaredProbes_ = 0, declaredSignals_ = 0;
  /// The last suffix given to each name in use.
  std::unordered_map<std::string, unsigned> names_;
  /// The name given to each variable that has nested signals.
  std::unordered_map<std::string, std::string> variables_;
  /// Not yet in the file. Things may be made at any time, so those that miss the header are put into it at the end.
  std::map<Scopes, std::string> declarations_;
  uint64_t endOfDeclarations_ = 0;
  std::optional<slangsim_ticks> lastTime_;
};

} // namespace slangsim::trace
