#include "runner/csv/column.h"

#include "runner/csv/error.h"
#include "runner/csv/number_column.h"
#include "support/encoding.h"
#include "support/letter_case.h"
#include "support/utf8.h"

#include <algorithm>
#include <sstream>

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

/// Only a likeness: a header may start with a bracket too, as `[1],wait` does.
bool isJson(std::string_view text) {
  if (text.find_first_of("[{") != 0 || text.find_last_of("]}") != text.size() - 1) return false;
  const char first = text[text.find_first_not_of("[{ \t\n")];
  return std::string_view("\"]}-0123456789").find(first) != std::string_view::npos;
}

std::string decode(std::string_view bytes) {
  for (const OtherFormat &format : binaryFormats)
    if (bytes.starts_with(format.start)) throw Error(format.complaint);
  std::string text = decodeText(bytes);
  const size_t zero = text.find('\0');
  if (zero != std::string::npos)
    throw Error(1 + std::ranges::count(std::string_view(text).substr(0, zero), '\n'),
                "there is a zero byte, so the file is damaged or is not text");
  constexpr char dosEndOfFile = '\x1A';
  if (text.ends_with(dosEndOfFile)) text.pop_back();
  constexpr size_t longestStart = 16;
  const std::string start = lowerCase(trim(text).substr(0, longestStart));
  for (const OtherFormat &format : textFormats)
    if (start.starts_with(format.start)) throw Error(format.complaint);
  return text;
}

/// Gives `take(header, text)`.
template <class Take> auto readColumn(std::string_view text, std::string_view name, Take take) {
  try {
    return take(findHeader(text, name), text);
  } catch (const Error &) {
    if (isJson(trim(text))) throw Error("it is JSON, not CSV; save the table as CSV");
    throw;
  }
}

bool isBeyondAscii(char byte) { return static_cast<unsigned char>(byte) > 0x7F; }

bool isUtf8(std::string_view bytes) {
  while (!bytes.empty() && utf8::first(bytes).valid) bytes.remove_prefix(utf8::first(bytes).size);
  return bytes.empty();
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

/// Refuses what Windows-1252 would garble: another code page, or a file to which two programs have added rows.
void checkEncoding(std::string_view bytes) {
  const bool isWide =
      bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") || bytes.find('\0') != std::string_view::npos;
  if (isWide) return;
  size_t utf8Row = 0, otherRow = 0;
  for (size_t row = 1; !bytes.empty(); ++row) {
    const std::string_view line = bytes.substr(0, bytes.find_first_of("\r\n"));
    bytes.remove_prefix(line.size());
    if (!bytes.empty()) bytes.remove_prefix(bytes.starts_with("\r\n") ? 2 : 1);
    if (std::ranges::none_of(line, isBeyondAscii)) continue;
    const bool isValid = isUtf8(line);
    if (!isValid && !looksWestern(line))
      throw Error(row, "the text is neither Unicode nor Windows-1252; save the file as UTF-8");
    size_t &first = isValid ? utf8Row : otherRow;
    if (!first) first = row;
  }
  if (utf8Row && otherRow)
    throw Error(otherRow, "the text is not UTF-8, though that of row " + std::to_string(utf8Row) +
                              " is; save the whole file as UTF-8");
}

} // namespace

std::vector<double> readNumbers(std::string_view bytes, std::string_view name) {
  return readColumn(decode(bytes), name, numbersUnder);
}

std::vector<std::string> readStrings(std::string_view bytes, std::string_view name) {
  const std::string text = decode(bytes);
  checkEncoding(bytes);
  std::vector<std::string> strings;
  for (Cell &cell : readColumn(text, name, cellsUnder)) strings.push_back(std::move(cell.text));
  return strings;
}

std::vector<std::string> readLines(std::string_view bytes) {
  std::istringstream text(decodeText(bytes));
  if (text.view().find('\0') != std::string_view::npos) throw Error("it has a zero byte, so it is not a text file");
  std::vector<std::string> lines;
  for (std::string line; std::getline(text, line);) lines.push_back(line);
  return lines;
}

} // namespace slangsim::csv
