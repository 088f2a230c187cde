#include "fumurt/translate.h"

#include <stdexcept>

namespace slangsim {

std::optional<ast::Program> translateFumurt(const SourceFile &, SourceManager &, Diagnostics &) {
  throw std::logic_error("Fumurt is not translated yet");
}

} // namespace slangsim
