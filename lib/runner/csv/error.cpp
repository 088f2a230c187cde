#include "runner/csv/error.h"

#include "support/utf8.h"

namespace slangsim::csv {

std::string quoteCell(std::string_view text) {
  constexpr size_t longest = 60;
  std::string quoted = "'";
  for (const char byte : text) {
    if (quoted.size() > longest && !utf8::isContinuation(byte)) return quoted + "...'";
    quoted += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
  }
  return quoted + "'";
}

std::string quoteCells(std::span<const std::string_view> texts) {
  constexpr size_t mostShown = 12;
  std::string list;
  for (size_t i = 0; i < texts.size() && i < mostShown; ++i) list += (i ? ", " : "") + quoteCell(texts[i]);
  return texts.size() > mostShown ? list + "..." : list;
}

} // namespace slangsim::csv
