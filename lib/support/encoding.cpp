// iconv is not used: it loads its tables at run time, and minimal systems leave them out.
#include "support/encoding.h"

#include "support/utf8.h"

#include <algorithm>
#include <optional>

namespace slangsim {
namespace {

using namespace std::string_view_literals;

/// UTF-16 or UTF-32.
struct WideEncoding {
  std::string_view mark;
  size_t unitSize;
  bool bigEndian;
};

constexpr WideEncoding utf16Little{"\xFF\xFE", 2, false};
constexpr WideEncoding utf16Big{"\xFE\xFF", 2, true};
// UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
constexpr WideEncoding wideEncodings[] = {
    {"\xFF\xFE\0\0"sv, 4, false}, {"\0\0\xFE\xFF"sv, 4, true}, utf16Little, utf16Big};

char32_t unitAt(std::string_view bytes, size_t offset, const WideEncoding &encoding) {
  char32_t unit = 0;
  for (size_t i = 0; i < encoding.unitSize; ++i)
    unit = unit << 8 | static_cast<unsigned char>(bytes[offset + (encoding.bigEndian ? i : encoding.unitSize - 1 - i)]);
  return unit;
}

std::string fromWide(std::string_view bytes, const WideEncoding &encoding) {
  std::string text;
  const size_t size = encoding.unitSize;
  for (size_t at = 0; at + size <= bytes.size(); at += size) {
    char32_t code = unitAt(bytes, at, encoding);
    if ((code & ~0x3FFU) == 0xD800 && at + 2 * size <= bytes.size()) {
      const char32_t low = unitAt(bytes, at + size, encoding);
      if ((low & ~0x3FFU) == 0xDC00) {
        code = 0x10000 + ((code & 0x3FF) << 10) + (low & 0x3FF);
        at += size;
      }
    }
    utf8::append(text, code);
  }
  if (bytes.size() % size != 0) utf8::append(text, utf8::replacement);
  return text;
}

/// UTF-16 with no mark shows itself by the zero half of each ASCII character, which no 8-bit text has.
std::optional<WideEncoding> unmarkedUtf16(std::string_view bytes) {
  if (bytes.size() % 2 != 0) return std::nullopt;
  size_t zeros[2] = {0, 0};
  for (size_t at = 0; at < bytes.size(); at += 2) {
    if (bytes[at] == 0 && bytes[at + 1] == 0) return std::nullopt;
    zeros[0] += bytes[at] == 0;
    zeros[1] += bytes[at + 1] == 0;
  }
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more <= bytes.size() / 20 || more <= 4 * fewer) return std::nullopt;
  return zeros[0] > zeros[1] ? utf16Big : utf16Little;
}

/// Takes off the ASCII that `bytes` starts with, which is the same in every 8-bit encoding.
std::string_view takeAscii(std::string_view &bytes) {
  const std::string_view ascii(bytes.begin(),
                               std::ranges::find_if(bytes, [](unsigned char byte) { return byte > 0x7F; }));
  bytes.remove_prefix(ascii.size());
  return ascii;
}

/// Whether at least half of what lies outside ASCII is valid UTF-8.
bool isMostlyUtf8(std::string_view bytes) {
  ptrdiff_t balance = 0;
  for (takeAscii(bytes); !bytes.empty(); takeAscii(bytes)) {
    const utf8::Character character = utf8::first(bytes);
    balance += character.valid ? 1 : -1;
    bytes.remove_prefix(character.size);
  }
  return balance >= 0;
}

char32_t fromWindows1252(unsigned char byte) {
  // Bytes 0x80 to 0x9F; all others are their own code points.
  constexpr char16_t high[] = {0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
                               0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
                               0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
  return byte >= 0x80 && byte < 0xA0 ? high[byte - 0x80] : byte;
}

/// A stray Windows-1252 byte in a UTF-8 file does not spoil the rest.
std::string fromNarrow(std::string_view bytes) {
  const bool mostlyUtf8 = isMostlyUtf8(bytes);
  std::string text;
  text.reserve(bytes.size());
  for (text += takeAscii(bytes); !bytes.empty(); text += takeAscii(bytes)) {
    const utf8::Character character = utf8::first(bytes);
    const bool asUtf8 = mostlyUtf8 && character.valid;
    utf8::append(text, asUtf8 ? character.code : fromWindows1252(bytes[0]));
    bytes.remove_prefix(asUtf8 ? character.size : 1);
  }
  return text;
}

/// Takes off any mark. Nothing stands for an 8-bit encoding.
std::optional<WideEncoding> takeEncoding(std::string_view &bytes) {
  for (const WideEncoding &encoding : wideEncodings) {
    if (!bytes.starts_with(encoding.mark)) continue;
    bytes.remove_prefix(encoding.mark.size());
    return encoding;
  }
  if (const auto encoding = unmarkedUtf16(bytes)) return encoding;
  constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
  while (bytes.starts_with(utf8Mark)) bytes.remove_prefix(utf8Mark.size());
  return std::nullopt;
}

std::string toUtf8(std::string_view bytes) {
  const std::optional<WideEncoding> wide = takeEncoding(bytes);
  return wide ? fromWide(bytes, *wide) : fromNarrow(bytes);
}

void appendWide(std::string &bytes, char32_t code, const WideEncoding &encoding) {
  if (code > 0xFFFF && encoding.unitSize == 2) {
    appendWide(bytes, 0xD800 + ((code - 0x10000) >> 10), encoding);
    code = 0xDC00 + (code & 0x3FF);
  }
  for (size_t i = 0; i < encoding.unitSize; ++i)
    bytes += static_cast<char>(code >> 8 * (encoding.bigEndian ? encoding.unitSize - 1 - i : i));
}

char toWindows1252(char32_t code) {
  for (unsigned char byte = 0x80; byte < 0xA0; ++byte)
    if (fromWindows1252(byte) == code) return static_cast<char>(byte);
  return static_cast<char>(code);
}

std::string fromUtf8Like(std::string_view original, std::string_view text) {
  std::string_view unmarked = original;
  const std::optional<WideEncoding> wide = takeEncoding(unmarked);
  std::string bytes(original.substr(0, original.size() - unmarked.size()));
  if (!wide && isMostlyUtf8(unmarked)) return bytes.append(text);
  for (; !text.empty(); text.remove_prefix(utf8::first(text).size)) {
    if (wide)
      appendWide(bytes, utf8::first(text).code, *wide);
    else
      bytes += toWindows1252(utf8::first(text).code);
  }
  return bytes;
}

std::string_view commonestLineEnd(std::string_view text) {
  ptrdiff_t pairs = 0;
  for (size_t at = 0; (at = text.find("\r\n", at)) != std::string_view::npos; ++at) ++pairs;
  const ptrdiff_t feeds = std::ranges::count(text, '\n') - pairs, returns = std::ranges::count(text, '\r') - pairs;
  return feeds >= std::max(pairs, returns) ? "\n" : pairs >= returns ? "\r\n" : "\r";
}

void unifyLineEnds(std::string &text) {
  size_t kept = 0;
  char previous = 0;
  for (const char byte : text) {
    if (byte != '\n' || previous != '\r') text[kept++] = byte == '\r' ? '\n' : byte;
    previous = byte;
  }
  text.resize(kept);
}

} // namespace

std::string decodeText(std::string_view bytes) {
  std::string text = toUtf8(bytes);
  unifyLineEnds(text);
  return text;
}

std::optional<std::string> encodeLike(std::string_view original, std::string_view text) {
  const std::string old = toUtf8(original);
  if (fromUtf8Like(original, old) != original) return std::nullopt;
  const std::string_view lineEnd = commonestLineEnd(old);
  std::string ended;
  for (const char &byte : text) ended += byte == '\n' ? lineEnd : std::string_view(&byte, 1);
  return fromUtf8Like(original, ended);
}

} // namespace slangsim
