#include "compiler/driver/front_end.h"

#include "compiler/effects/effects.h"
#include "compiler/hir/verify.h"
#include "compiler/sema/check.h"
#include "frontend/cal/translate.h"
#include "frontend/fumurt/translate.h"
#include "frontend/slang/parse.h"
#include "frontend/source/internal_error.h"
#include "frontend/tbsl/translate.h"
#include "support/letter_case.h"

#include <filesystem>

namespace slangsim::driver {

std::optional<ast::Program> parseAnyLanguage(const SourceFile &file, SourceManager &sources, Diagnostics &diagnostics) {
  const std::string extension = lowerCase(std::filesystem::path(file.path).extension().string());
  const auto translate = extension == ".cal"      ? translateCal
                         : extension == ".tbsl"   ? translateTbsl
                         : extension == ".fumurt" ? translateFumurt
                                                  : nullptr;
  if (!translate) return parseSlang(file, sources, diagnostics);
  std::optional<ast::Program> program = translate(file, sources, diagnostics);
  if (program) program->translated = true;
  return program;
}

std::unique_ptr<hir::Program> analyse(const ast::Program &syntax, const SourceManager &sources,
                                      Diagnostics &diagnostics, bool threadRemarks) {
  std::unique_ptr<hir::Program> program = checkProgram(syntax, sources, diagnostics);
  analyseEffects(*program, diagnostics, threadRemarks);
  if (diagnostics.hasErrors()) return nullptr;
  if (assertionsAreOn) hir::verify(*program);
  return program;
}

} // namespace slangsim::driver
