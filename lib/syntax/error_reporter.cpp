#include "syntax/error_reporter.h"

namespace slangsim::syntax {

bool reportSyntaxErrors(const SourceFile &, const Tokens &, const Grammar &, Diagnostics &) { return false; }

} // namespace slangsim::syntax
