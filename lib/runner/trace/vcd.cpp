#include "runner/trace/vcd.h"

#include "support/number_text.h"
#include "support/utf8.h"

#include <algorithm>
#include <bit>
#include <cctype>
#include <utility>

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

/// The standard allows only ASCII, but readers pass UTF-8 on. Spaces and controls of any script would split the name.
bool isLetterOrDigit(char32_t code) {
  if (code < 0xC0) return code < 0x80 && std::isalnum(static_cast<int>(code));
  return (code < 0x2000 || code > 0x206F) && code != 0x1680 && code != 0x3000 && code != 0xFEFF &&
         code != utf8::replacement;
}

std::string verilogIdentifier(std::string_view name) {
  std::string identifier = name.empty() || (name[0] >= '0' && name[0] <= '9') ? "_" : "";
  while (!name.empty()) {
    const utf8::Character character = utf8::first(name);
    utf8::append(identifier, isLetterOrDigit(character.code) ? character.code : '_');
    name.remove_prefix(character.size);
  }
  return identifier;
}

} // namespace

bool VcdWriter::hasTimescale(int resolution) { return -15 <= resolution && resolution <= 2; }

VcdWriter::VcdWriter(std::string path, int resolution) : file_(std::move(path)), resolution_(resolution) {}

void VcdWriter::sample(slangsim_ticks time, std::span<const slangsim_probe> probes,
                       std::span<const NestedSignal> signals) {
  for (; declaredProbes_ < probes.size(); ++declaredProbes_) declare(declaredProbes_, probes[declaredProbes_]);
  for (; declaredSignals_ < signals.size(); ++declaredSignals_) declare(declaredSignals_, signals[declaredSignals_]);
  std::string changes;
  for (Wave &wave : waves_) {
    if (!wave.isNested)
      appendChange(changes, wave, probes[wave.index]);
    else if (const auto &reading = signals[wave.index].reading)
      appendChange(changes, wave, *reading);
    else
      appendUnknown(changes, wave);
  }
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
  if (!declarations_.empty()) file_.insert(endOfDeclarations_, takeDeclarations());
  file_.close();
}

VcdWriter::Wave VcdWriter::valueWave(size_t index, bool isNested, slangsim_probe_kind kind) {
  switch (kind) {
  case SLANGSIM_PROBE_BOOL: return {index, isNested, Type::Bit, Source::Integer};
  case SLANGSIM_PROBE_INT: return {index, isNested, Type::Int, Source::Integer};
  case SLANGSIM_PROBE_LONG: return {index, isNested, Type::Long, Source::Integer};
  case SLANGSIM_PROBE_RESOURCE:
  case SLANGSIM_PROBE_CHANNEL: return {index, isNested, Type::Int, Source::Level};
  default: return {index, isNested, Type::Real, Source::Level};
  }
}

void VcdWriter::declare(size_t index, const slangsim_probe &probe) {
  const Wave value = valueWave(index, false, probe.kind);
  const auto withQueue = [&](const char *level) {
    const Scopes scopes{uniqueName(probe.name)};
    declareWave(value, scopes, level);
    declareWave({index, false, Type::Int, Source::Queue}, scopes, "waiting");
  };
  switch (probe.kind) {
  case SLANGSIM_PROBE_LEVEL: return withQueue("amount");
  case SLANGSIM_PROBE_RESOURCE: return withQueue("in_use");
  case SLANGSIM_PROBE_CHANNEL: return withQueue("length");
  case SLANGSIM_PROBE_TALLY: return; // Its observations do not stand for any time.
  default: return declareWave(value, {}, uniqueName(probe.name));
  }
}

/// Each object on its path is a scope.
void VcdWriter::declare(size_t index, const NestedSignal &signal) {
  const auto [variable, isNew] = variables_.try_emplace(signal.variable);
  if (isNew) variable->second = uniqueName(signal.variable);
  Scopes scopes;
  std::string name = variable->second;
  for (const char c : signal.path) {
    if (c == '.')
      scopes.push_back(std::exchange(name, {}));
    else
      name += c;
  }
  const Wave wave = valueWave(index, true, signal.kind);
  // Without a range after it, an element's index would be taken for a bit's.
  if (name.ends_with(']')) name += wave.type == Type::Int ? " [31:0]" : wave.type == Type::Long ? " [63:0]" : "";
  declareWave(wave, scopes, name);
}

void VcdWriter::declareWave(Wave wave, const Scopes &scopes, const std::string &name) {
  constexpr const char *types[] = {"reg 1", "integer 32", "integer 64", "real 64"};
  wave.code = identifierCode(waves_.size());
  declarations_[scopes] +=
      std::string("$var ") + types[static_cast<size_t>(wave.type)] + ' ' + wave.code + ' ' + name + " $end\n";
  waves_.push_back(std::move(wave));
}

std::string VcdWriter::takeDeclarations() {
  std::string text;
  Scopes open;
  const auto enter = [&](const Scopes &scopes) {
    const size_t shared = std::ranges::mismatch(open, scopes).in1 - open.begin();
    for (size_t depth = open.size(); depth > shared; --depth) text += "$upscope $end\n";
    for (size_t depth = shared; depth < scopes.size(); ++depth) text += "$scope module " + scopes[depth] + " $end\n";
    open = scopes;
  };
  for (const auto &[scopes, lines] : std::exchange(declarations_, {})) {
    enter(scopes);
    text += lines;
  }
  enter({});
  return text;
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
                           " $end\n$scope module main $end\n" + takeDeclarations();
  file_.write(head + "$upscope $end\n$enddefinitions $end\n");
  endOfDeclarations_ = head.size();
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

void VcdWriter::appendUnknown(std::string &changes, Wave &wave) {
  if (wave.written)
    changes += (wave.type == Type::Bit ? "x" : wave.type == Type::Real ? "rnan " : "bx ") + wave.code + '\n';
  wave.written.reset();
}

} // namespace slangsim::trace
