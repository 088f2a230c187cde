#include "frontend/parsing/stray_characters.h"

#include "support/utf8.h"

#include <algorithm>
#include <cstdio>

namespace slangsim::parsing {
namespace {

struct KnownCharacter {
  char32_t first, last;
  std::string_view name;
  /// What it stands in for; empty if it is invisible.
  std::string_view plain;
};

constexpr KnownCharacter knownCharacters[] = {
    {0x0000, 0x001F, "control character", ""},
    {0x007F, 0x009F, "control character", ""},
    {0x00A0, 0x00A0, "no-break space", " "},
    {0x00AB, 0x00AB, "angle quote", "\""},
    {0x00AD, 0x00AD, "soft hyphen", ""},
    {0x00BB, 0x00BB, "angle quote", "\""},
    {0x00D7, 0x00D7, "multiplication sign", "*"},
    {0x00F7, 0x00F7, "division sign", "/"},
    {0x037E, 0x037E, "Greek question mark", ";"},
    {0x2000, 0x200A, "typographic space", " "},
    {0x200B, 0x200B, "zero-width space", ""},
    {0x200C, 0x200D, "zero-width joiner", ""},
    {0x200E, 0x200F, "direction mark", ""},
    {0x2010, 0x2012, "typographic hyphen", "-"},
    {0x2013, 0x2013, "en dash", "-"},
    {0x2014, 0x2014, "em dash", "-"},
    {0x2018, 0x201F, "curly quote", "\""},
    {0x2026, 0x2026, "ellipsis", "..."},
    {0x2028, 0x2029, "line separator", " "},
    {0x202A, 0x202E, "direction mark", ""},
    {0x202F, 0x202F, "narrow no-break space", " "},
    {0x2033, 0x2033, "double prime", "\""},
    {0x2060, 0x2060, "word joiner", ""},
    {0x2066, 0x2069, "direction mark", ""},
    {0x2212, 0x2212, "minus sign", "-"},
    {0x2217, 0x2217, "asterisk operator", "*"},
    {0x2260, 0x2260, "not-equal sign", "!="},
    {0x2264, 0x2264, "less-or-equal sign", "<="},
    {0x2265, 0x2265, "greater-or-equal sign", ">="},
    {0x3000, 0x3000, "ideographic space", " "},
    {0xFB00, 0xFB00, "ligature", "ff"},
    {0xFB01, 0xFB01, "ligature", "fi"},
    {0xFB02, 0xFB02, "ligature", "fl"},
    {0xFB03, 0xFB03, "ligature", "ffi"},
    {0xFB04, 0xFB04, "ligature", "ffl"},
    {0xFEFF, 0xFEFF, "byte-order mark", ""},
};

const KnownCharacter *find(char32_t code) {
  const auto *found = std::ranges::find_if(
      knownCharacters, [&](const KnownCharacter &known) { return known.first <= code && code <= known.last; });
  return found == std::end(knownCharacters) ? nullptr : found;
}

std::string codePoint(char32_t code) {
  char text[16];
  std::snprintf(text, sizeof text, "U+%04X", static_cast<unsigned>(code));
  return text;
}

} // namespace

bool isBlank(char32_t code) {
  const KnownCharacter *known = find(code);
  return known && (known->plain.empty() || known->plain == " ");
}

void reportStrayCharacter(const SourceFile &file, size_t offset, Diagnostics &diagnostics) {
  const utf8::Character character = utf8::first(std::string_view(file.text).substr(offset));
  const SourceRange range = file.range(offset, offset + character.size);
  const std::string text = file.text.substr(offset, character.size);
  const std::string code = codePoint(character.code);

  if (const KnownCharacter *known = find(character.code)) {
    const std::string name(known->name);
    const std::string plain(known->plain);
    if (isBlank(character.code))
      diagnostics.report(plain.empty() ? Diag::SyntaxInvisibleCharacter : Diag::SyntaxOddSpace, range, {name, code});
    else
      diagnostics.report(Diag::SyntaxLookalike, range, {name, text, code, plain});
    return diagnostics.suggest(range, plain);
  }
  // The full-width forms mirror ASCII.
  if (character.code >= 0xFF01 && character.code <= 0xFF5E) {
    const std::string plain(1, static_cast<char>(character.code - 0xFF01 + '!'));
    diagnostics.report(Diag::SyntaxLookalike, range, {"full-width character", text, code, plain});
    return diagnostics.suggest(range, plain);
  }
  if (character.size > 1) return diagnostics.report(Diag::SyntaxNotAscii, range, {text, code});
  if (text == "'" || text == "`") return diagnostics.report(Diag::SyntaxWrongQuote, range, {text});
  diagnostics.report(Diag::SyntaxStrayCharacter, range, {text});
}

} // namespace slangsim::parsing
