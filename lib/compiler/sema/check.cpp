#include "compiler/sema/check.h"

#include "compiler/sema/declarations.h"
#include "compiler/sema/tables.h"
#include "frontend/source/internal_error.h"

#include <algorithm>

namespace slangsim {

namespace {

struct Checked {
  std::unique_ptr<hir::Program> program;
  Diagnostics diagnostics;
  NameIndex index;
  bool widenedAny = false;
};

Checked checkUntilShapesSettle(const ast::Program &source, const SourceManager &sources, bool narrowsBack,
                               bool indexes) {
  // Shapes that keep growing would keep this going.
  constexpr int mostPasses = 100;
  sema::Shapes shapes;
  sema::Lambdas lambdas;
  for (int pass = 1;; pass++) {
    const size_t known = shapes.bindingCount();
    Checked checked{std::make_unique<hir::Program>(hir::Program{.types = shapes.types(), .range = source.main.range})};
    sema::Context context{source, sources, shapes, lambdas, checked.diagnostics, *checked.program, narrowsBack};
    if (indexes) context.index = &checked.index;
    sema::checkDeclarations(context);
    sema::settleTables(context);
    SLANGSIM_ASSERT(context.here.scopes.empty() && context.here.loopDepth == 0);
    shapes.resolveFields();
    checked.widenedAny = !context.widened.empty();
    if (shapes.bindingCount() == known) return checked;
    if (pass < mostPasses) continue;
    checked.diagnostics = {};
    checked.diagnostics.report(Diag::ShapesDoNotSettle, source.main.range);
    return checked;
  }
}

} // namespace

std::unique_ptr<hir::Program> checkProgram(const ast::Program &source, const SourceManager &sources,
                                           Diagnostics &diagnostics, NameIndex *index) {
  Checked checked = checkUntilShapesSettle(source, sources, false, index != nullptr);
  if (checked.diagnostics.hasErrors() && checked.widenedAny) {
    if (Checked lenient = checkUntilShapesSettle(source, sources, true, index != nullptr);
        !lenient.diagnostics.hasErrors()) {
      const Diagnostic &first = *std::ranges::find(checked.diagnostics.all(), Severity::Error, &Diagnostic::severity);
      diagnostics.report(Diag::DeclaredTypeIgnored, first.range, {first.message});
      checked = std::move(lenient);
    }
  }
  diagnostics.append(checked.diagnostics);
  if (index) *index = std::move(checked.index);
  return std::move(checked.program);
}

} // namespace slangsim
