#include "compiler/sema/check.h"

#include "compiler/sema/declarations.h"
#include "frontend/source/internal_error.h"

namespace slangsim {

std::unique_ptr<hir::Program> checkProgram(const ast::Program &source, const SourceManager &sources,
                                           Diagnostics &diagnostics) {
  // Shapes that keep growing would keep this going.
  constexpr int mostPasses = 100;
  sema::Shapes shapes;
  for (int pass = 1;; pass++) {
    const size_t known = shapes.bindingCount();
    Diagnostics found;
    auto program = std::make_unique<hir::Program>(hir::Program{.types = shapes.types(), .range = source.main.range});
    sema::Context context{source, sources, shapes, found, *program};
    sema::checkDeclarations(context);
    SLANGSIM_ASSERT(context.here.scopes.empty() && context.here.loopDepth == 0);
    shapes.resolveFields();
    if (shapes.bindingCount() == known)
      diagnostics.append(found);
    else if (pass == mostPasses)
      diagnostics.report(Diag::ShapesDoNotSettle, source.main.range);
    else
      continue;
    return program;
  }
}

} // namespace slangsim
