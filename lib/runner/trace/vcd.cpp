#include "runner/trace/vcd.h"

#include "support/number_text.h"

#include <algorithm>
#include <bit>
#include <cctype>

namespace slangsim::trace {
namespace {

std::string timescale(int resolution) {
  if (!VcdWriter::hasTimescale(resolution)) return "1 s";
  constexpr const char *units[] = {" fs", " ps", " ns", " us", " ms", " s"};
  const int aboveFemto = resolution + 15;
  return decimalText(1, aboveFemto % 3) + units[aboveFemto / 3];
}

/// Letters alone, since some readers take a code that holds '$' or '#' for a command.
std::string identifierCode(size_t index) {
  constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  std::string code;
  for (++index; index > 0; index = (index - 1) / letters.size()) code += letters[(index - 1) % letters.size()];
  return code;
}

std::string verilogIdentifier(std::string_view name) {
  std::string identifier(name);
  std::replace_if(identifier.begin(), identifier.end(), [](unsigned char c) { return !std::isalnum(c); }, '_');
  if (identifier.empty() || std::isdigit(identifier.front())) identifier.insert(0, "_");
  return identifier;
}

} // namespace

bool VcdWriter::hasTimescale(int resolution) { return -15 <= resolution && resolution <= 2; }

VcdWriter::VcdWriter(std::string path, int resolution) : file_(std::move(path)), resolution_(resolution) {}

void VcdWriter::sample(slangsim_ticks time, std::span<const slangsim_probe> probes) {
  for (; declaredProbes_ < probes.size(); ++declaredProbes_) declare(declaredProbes_, probes[declaredProbes_]);
  std::string changes;
  for (Wave &wave : waves_) appendChange(changes, wave, probes[wave.probe]);
  if (!lastTime_) {
    writeHeader();
    changes = "$dumpvars\n" + changes + "$end\n";
  }
  if (changes.empty()) return;
  writeTime(time);
  file_.write(changes);
}

void VcdWriter::close(slangsim_ticks time) {
  if (!lastTime_) writeHeader();
  writeTime(time);
  if (!declarations_.empty()) file_.insert(endOfDeclarations_, declarations_);
  file_.close();
}

void VcdWriter::declare(size_t index, const slangsim_probe &probe) {
  const auto scalar = [&](Type type, Source source) { declareWave(index, type, source, uniqueName(probe.name)); };
  const auto withQueue = [&](Type type, const char *level) {
    declarations_ += "$scope module " + uniqueName(probe.name) + " $end\n";
    declareWave(index, type, Source::Level, level);
    declareWave(index, Type::Int, Source::Queue, "waiting");
    declarations_ += "$upscope $end\n";
  };
  switch (probe.kind) {
  case SLANGSIM_PROBE_BOOL: return scalar(Type::Bit, Source::Integer);
  case SLANGSIM_PROBE_INT: return scalar(Type::Int, Source::Integer);
  case SLANGSIM_PROBE_LONG: return scalar(Type::Long, Source::Integer);
  case SLANGSIM_PROBE_FLOAT:
  case SLANGSIM_PROBE_GAUGE: return scalar(Type::Real, Source::Level);
  case SLANGSIM_PROBE_LEVEL: return withQueue(Type::Real, "amount");
  case SLANGSIM_PROBE_RESOURCE: return withQueue(Type::Int, "in_use");
  case SLANGSIM_PROBE_CHANNEL: return withQueue(Type::Int, "length");
  case SLANGSIM_PROBE_TALLY: return; // Its observations do not stand for any time.
  }
}

void VcdWriter::declareWave(size_t index, Type type, Source source, const std::string &name) {
  constexpr const char *types[] = {"reg 1", "integer 32", "integer 64", "real 64"};
  waves_.push_back({index, type, source, identifierCode(waves_.size())});
  declarations_ +=
      std::string("$var ") + types[static_cast<size_t>(type)] + ' ' + waves_.back().code + ' ' + name + " $end\n";
}

std::string VcdWriter::uniqueName(std::string_view name) {
  const std::string stem = verilogIdentifier(name);
  std::string unique = stem;
  while (!names_.emplace(unique, 1).second) unique = stem + '_' + std::to_string(++names_[stem]);
  return unique;
}

void VcdWriter::writeHeader() {
  const std::string head = "$version Slang $end\n$comment a tick is " + decimalText(1, resolution_) +
                           " time units $end\n$timescale " + timescale(resolution_) +
                           " $end\n$scope module main $end\n" + declarations_;
  file_.write(head + "$upscope $end\n$enddefinitions $end\n");
  endOfDeclarations_ = head.size();
  declarations_.clear();
}

void VcdWriter::writeTime(slangsim_ticks time) {
  if (lastTime_ && time <= *lastTime_) return;
  file_.write('#' + std::to_string(time) + '\n');
  lastTime_ = time;
}

void VcdWriter::appendChange(std::string &changes, Wave &wave, const slangsim_probe &probe) {
  const double reading = wave.source == Source::Queue ? probe.queue.value : probe.level.value;
  uint64_t bits = wave.type == Type::Real          ? std::bit_cast<uint64_t>(reading)
                  : wave.source == Source::Integer ? static_cast<uint64_t>(probe.integer)
                                                   : static_cast<uint64_t>(reading);
  if (wave.type == Type::Int) bits = static_cast<uint32_t>(bits);
  if (wave.written == bits) return;
  wave.written = bits;

  if (wave.type == Type::Bit) {
    changes += bits ? '1' : '0';
  } else if (wave.type == Type::Real) {
    changes += 'r' + numberText(reading) + ' ';
  } else {
    changes += 'b';
    for (int bit = 63 - std::countl_zero(bits | 1); bit >= 0; --bit) changes += bits >> bit & 1 ? '1' : '0';
    changes += ' ';
  }
  changes += wave.code;
  changes += '\n';
}

} // namespace slangsim::trace
