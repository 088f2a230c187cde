#include "support/snippet.h"

#include "support/utf8.h"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <unistd.h>

namespace slangsim {
namespace {

/// A longer line is shown as a window of this many characters around the caret.
constexpr size_t windowWidth = 160;
constexpr std::string_view ellipsis = "...";

constexpr const char *bold = "\033[1m";
constexpr const char *green = "\033[1;32m";

struct CodeRange {
  char32_t first, last;
};
/// Controls and direction overrides, which would garble the terminal.
constexpr CodeRange unprintable[] = {{0x00, 0x08}, {0x0A, 0x1F}, {0x7F, 0x9F}, {0x2028, 0x202E}, {0x2066, 0x2069}};
constexpr CodeRange zeroWidth[] = {
    {0x0300, 0x036F}, {0x200B, 0x200F}, {0x2060, 0x2060}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}};
constexpr CodeRange doubleWidth[] = {{0x1100, 0x115F}, {0x2E80, 0xA4CF},   {0xAC00, 0xD7A3},
                                     {0xF900, 0xFAFF}, {0xFE30, 0xFE6F},   {0xFF01, 0xFF60},
                                     {0xFFE0, 0xFFE6}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD}};

bool among(std::span<const CodeRange> ranges, char32_t code) {
  return std::ranges::any_of(ranges, [&](CodeRange range) { return range.first <= code && code <= range.last; });
}

size_t cellsOf(char32_t code) { return among(zeroWidth, code) ? 0 : among(doubleWidth, code) ? 2 : 1; }

std::string painted(std::string_view text, const char *style, bool colour) {
  return colour ? style + std::string(text) + "\033[0m" : std::string(text);
}

std::string label(Severity severity, bool colour) {
  switch (severity) {
  case Severity::Note: return painted("note:", "\033[1;36m", colour);
  case Severity::Remark: return painted("remark:", "\033[1;34m", colour);
  case Severity::Warning: return painted("warning:", "\033[1;35m", colour);
  case Severity::Error: break;
  }
  return painted("error:", "\033[1;31m", colour);
}

std::u32string printableCharacters(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    const utf8::Character character = utf8::first(text);
    characters += among(unprintable, character.code) ? utf8::replacement : character.code;
    text.remove_prefix(character.size);
  }
  return characters;
}

std::string renderLine(const SourcePlace &place, bool colour) {
  const std::u32string characters = printableCharacters(place.lineText);
  const size_t size = characters.size();
  const size_t caret = std::min<size_t>(std::max(place.column, 1U) - 1, size);
  const size_t end = std::min(size, std::max(caret + windowWidth / 2, windowWidth));
  const size_t begin = end - std::min(end, windowWidth);

  std::string line(begin > 0 ? ellipsis : "");
  std::string indent(line.size(), ' ');
  size_t markedCells = 0;
  for (size_t i = begin; i < end; ++i) {
    utf8::append(line, characters[i]);
    // Repeating the line's tabs keeps the caret in place at any tab width.
    if (i < caret) indent.append(cellsOf(characters[i]), characters[i] == '\t' ? '\t' : ' ');
    if (i >= caret && i < caret + place.length) markedCells += cellsOf(characters[i]);
  }
  if (end < size) line += ellipsis;
  const std::string marks = '^' + std::string(std::max<size_t>(markedCells, 1) - 1, '~');
  return line + '\n' + indent + painted(marks, green, colour) + '\n';
}

} // namespace

std::string renderMessage(const SourcePlace &place, Severity severity, std::string_view message, bool colour) {
  std::string where(place.path);
  if (place.line != 0) where += ':' + std::to_string(place.line) + ':' + std::to_string(place.column);
  std::string text = where.empty() ? "" : painted(where + ':', bold, colour) + ' ';
  text += label(severity, colour) + ' ' + painted(message, bold, colour) + '\n';
  if (place.line != 0 && !place.lineText.empty()) text += renderLine(place, colour);
  return text;
}

bool standardErrorHasColour() {
  const char *noColour = std::getenv("NO_COLOR");
  const char *terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) && !(noColour && *noColour) && !(terminal && std::string_view(terminal) == "dumb");
}

} // namespace slangsim
