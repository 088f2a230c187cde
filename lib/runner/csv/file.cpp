#include "runner/csv/file.h"

#include "runner/csv/rows.h"
#include "support/encoding.h"
#include "support/letter_case.h"
#include "support/utf8.h"

#include <algorithm>

namespace slangsim::csv {
namespace {

struct OtherFormat {
  std::string_view start;
  const char *complaint;
};

constexpr OtherFormat binaryFormats[] = {
    {"PK\x03\x04", "it is a workbook (.xlsx, .ods) or a zip archive, not CSV; save the sheet as CSV"},
    {"\xD0\xCF\x11\xE0", "it is an Excel workbook (.xls), not CSV; save the sheet as CSV"},
    {"\x1F\x8B", "it is compressed with gzip; unpack it first"},
    {"%PDF-", "it is a PDF document, not CSV"}};

/// In lower case.
constexpr OtherFormat textFormats[] = {{"{\\rtf", "it is rich text (.rtf), not CSV; save it as plain text"},
                                       {"<?xml", "it is XML, not CSV; save the sheet as CSV"},
                                       {"<!doctype", "it is a web page, not CSV"},
                                       {"<html", "it is a web page, not CSV"}};

bool isBeyondAscii(char byte) { return static_cast<unsigned char>(byte) > 0x7F; }

bool isUtf8(std::string_view bytes) {
  for (;;) {
    bytes.remove_prefix(std::ranges::find_if(bytes, isBeyondAscii) - bytes.begin());
    if (bytes.empty() || !utf8::first(bytes).valid) return bytes.empty();
    bytes.remove_prefix(utf8::first(bytes).size);
  }
}

/// Western words have a few accented letters. In the code pages of other scripts, whole words are beyond ASCII.
bool looksWestern(std::string_view line) {
  constexpr int longestWesternRun = 3;
  int run = 0;
  return std::ranges::all_of(line, [&](char byte) {
    run = isBeyondAscii(byte) ? run + 1 : 0;
    return run <= longestWesternRun;
  });
}

/// Finds what Windows-1252 would garble: another code page, or a file to which two programs have added rows.
std::optional<Error> findEncodingFault(std::string_view bytes) {
  const bool isWide =
      bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") || bytes.find('\0') != std::string_view::npos;
  if (isWide || isUtf8(bytes)) return std::nullopt;
  size_t utf8Row = 0, otherRow = 0;
  for (size_t row = 1; !bytes.empty(); ++row) {
    const std::string_view line = bytes.substr(0, bytes.find_first_of("\r\n"));
    bytes.remove_prefix(line.size());
    if (!bytes.empty()) bytes.remove_prefix(bytes.starts_with("\r\n") ? 2 : 1);
    if (std::ranges::none_of(line, isBeyondAscii)) continue;
    const bool isValid = isUtf8(line);
    if (!isValid && !looksWestern(line))
      return Error(row, "the text is neither Unicode nor Windows-1252; save the file as UTF-8");
    size_t &first = isValid ? utf8Row : otherRow;
    if (!first) first = row;
  }
  if (utf8Row && otherRow)
    return Error(otherRow, "the text is not UTF-8, though that of row " + std::to_string(utf8Row) +
                               " is; save the whole file as UTF-8");
  return std::nullopt;
}

} // namespace

File::File(std::string_view bytes) : text_(decodeText(bytes)), encodingFault_(findEncodingFault(bytes)) {
  for (const OtherFormat &format : binaryFormats)
    if (bytes.starts_with(format.start)) otherFormat_ = format.complaint;
}

std::string_view File::text() const {
  if (text_.find('\0') != std::string::npos) throw Error("it has a zero byte, so it is not a text file");
  return text_;
}

std::string_view File::sheetText(bool forWords) const {
  if (otherFormat_) throw Error(otherFormat_);
  std::string_view text = text_;
  if (const size_t zero = text.find('\0'); zero != std::string_view::npos)
    throw Error(1 + std::ranges::count(text.substr(0, zero), '\n'),
                "there is a zero byte, so the file is damaged or is not text");
  constexpr char dosEndOfFile = '\x1A';
  if (text.ends_with(dosEndOfFile)) text.remove_suffix(1);
  constexpr size_t longestStart = 16;
  const std::string start = lowerCase(trim(text).substr(0, longestStart));
  for (const OtherFormat &format : textFormats)
    if (start.starts_with(format.start)) throw Error(format.complaint);
  if (forWords && encodingFault_) throw Error(*encodingFault_);
  return text;
}

std::vector<std::string_view> File::lines() const {
  std::vector<std::string_view> lines;
  for (std::string_view rest = text(); !rest.empty();) {
    lines.push_back(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(std::min(lines.back().size() + 1, rest.size()));
  }
  return lines;
}

bool File::looksLikeJson() const {
  const std::string_view text = trim(text_);
  if (text.find_first_of("[{") != 0 || text.find_last_of("]}") != text.size() - 1) return false;
  const char first = text[text.find_first_not_of("[{ \t\n")];
  return std::string_view("\"]}-0123456789").find(first) != std::string_view::npos;
}

} // namespace slangsim::csv
