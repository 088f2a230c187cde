#include "compiler/effects/effects.h"

#include "compiler/effects/passes.h"

namespace slangsim {

void analyseEffects(hir::Program &program, Diagnostics &diagnostics, bool remarks) {
  effects::checkEffects(program, effects::buildCallGraph(program), diagnostics);
  effects::orderConstants(program, diagnostics);
  if (diagnostics.hasErrors()) return;
  effects::findFeatures(program);
  effects::findFixedParameters(program);
  effects::findWatched(program);
  effects::findIsolatedThreads(program, remarks ? &diagnostics : nullptr);
}

} // namespace slangsim
