#include "tbsl/translate.h"

#include <stdexcept>

namespace slangsim {

std::optional<ast::Program> translateTbsl(const SourceFile &, SourceManager &, Diagnostics &) {
  throw std::logic_error("TBSL is not translated yet");
}

} // namespace slangsim
