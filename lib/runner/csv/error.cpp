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

} // namespace slangsim::csv
