#include "csv/column.h"

#include "csv/error.h"
#include "csv/number_column.h"
#include "support/encoding.h"
#include "support/utf8.h"

#include <algorithm>

namespace slangsim::csv {
namespace {

struct OtherFormat {
  std::string_view start;
  const char *complaint;
};

constexpr OtherFormat otherFormats[] = {
    {"PK\x03\x04", "it is a workbook (.xlsx, .ods) or a zip archive, not CSV; save the sheet as CSV"},
    {"\xD0\xCF\x11\xE0", "it is an Excel workbook (.xls), not CSV; save the sheet as CSV"},
    {"\x1F\x8B", "it is compressed with gzip; unpack it first"},
    {"%PDF-", "it is a PDF document, not CSV"},
    {"{\\rtf", "it is rich text (.rtf), not CSV; save it as plain text"},
    {"<?xml", "it is XML, not CSV; save the sheet as CSV"},
    {"<!DOCTYPE", "it is a web page, not CSV"},
    {"<html", "it is a web page, not CSV"}};

std::string decode(std::string_view bytes) {
  for (const OtherFormat &format : otherFormats)
    if (bytes.starts_with(format.start)) throw Error(format.complaint);
  std::string text = decodeText(bytes);
  const size_t zero = text.find('\0');
  if (zero != std::string::npos)
    throw Error(1 + std::ranges::count(std::string_view(text).substr(0, zero), '\n'),
                "there is a zero byte, so the file is damaged or is not text");
  constexpr char dosEndOfFile = '\x1A';
  if (text.ends_with(dosEndOfFile)) text.pop_back();
  return text;
}

/// Rows added with another program can leave a file part UTF-8 and part not, and either reading garbles some of them.
void checkOneEncoding(std::string_view bytes) {
  const bool isWide = bytes.find('\0') != std::string_view::npos;
  if (isWide) return;
  size_t utf8Row = 0, otherRow = 0;
  for (size_t row = 1; !bytes.empty(); ++row) {
    bool isValid = true, isAscii = true;
    for (char32_t code = 0; !bytes.empty() && code != '\n';) {
      const utf8::Character character = utf8::first(bytes);
      isValid &= character.valid;
      isAscii &= character.size == 1;
      code = character.code;
      bytes.remove_prefix(character.size);
    }
    if (!isValid && !otherRow) otherRow = row;
    if (isValid && !isAscii && !utf8Row) utf8Row = row;
  }
  if (utf8Row && otherRow)
    throw Error(otherRow, "the text is not UTF-8, though that of row " + std::to_string(utf8Row) +
                              " is; save the whole file as UTF-8");
}

} // namespace

std::vector<double> readNumbers(std::string_view bytes, std::string_view name) {
  const std::string text = decode(bytes);
  return numbersUnder(findHeader(text, name), text);
}

std::vector<std::string> readStrings(std::string_view bytes, std::string_view name) {
  const std::string text = decode(bytes);
  checkOneEncoding(bytes);
  std::vector<std::string> strings;
  for (Cell &cell : cellsUnder(findHeader(text, name), text)) strings.push_back(std::move(cell.text));
  return strings;
}

} // namespace slangsim::csv
