#include "cal/translate.h"

#include <stdexcept>

namespace slangsim {

std::optional<ast::Program> translateCal(const SourceFile &, SourceManager &, Diagnostics &) {
  throw std::logic_error("CAL is not translated yet");
}

} // namespace slangsim
