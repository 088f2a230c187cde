#include "effects/passes.h"
namespace slangsim::effects {
void findIsolatedThreads(hir::Program &, Diagnostics *) {}
} // namespace slangsim::effects
