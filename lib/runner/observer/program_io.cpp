#include "runner/observer/program_io.h"

#include "support/snippet.h"

namespace slangsim::observer {

void ProgramIo::warn(const std::string &message) const {
  complain(renderMessage({program}, Severity::Warning, message, standardErrorHasColour()));
}

} // namespace slangsim::observer
