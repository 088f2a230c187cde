// libFuzzer entry point for the front ends, through the checks of types and effects. The program's name picks the
// language. A source is either accepted or refused with an error, what is accepted is valid HIR, and what a
// translator accepts is valid Slang.
#include "compiler/effects/effects.h"
#include "compiler/hir/verify.h"
#include "compiler/sema/check.h"
#include "frontend/cal/translate.h"
#include "frontend/fumurt/translate.h"
#include "frontend/slang/parse.h"
#include "frontend/tbsl/translate.h"

#include <cstdio>
#include <cstdlib>

using namespace slangsim;

namespace {

struct Language {
  std::string_view program;
  const char *file;
  decltype(&parseSlang) read;
};

constexpr Language languages[] = {{"fuzz-slang", "input.sl", parseSlang},
                                  {"fuzz-cal", "input.cal", translateCal},
                                  {"fuzz-tbsl", "input.tbsl", translateTbsl},
                                  {"fuzz-fumurt", "input.fumurt", translateFumurt}};
const Language *chosen = nullptr;

void require(bool holds, const char *claim, const std::string &messages = "") {
  if (holds) return;
  std::fprintf(stderr, "%sit is not true that %s\n", messages.c_str(), claim);
  std::abort();
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int * /*argc*/, char ***argv) {
  for (const Language &language : languages)
    if (std::string_view(**argv).ends_with(language.program)) chosen = &language;
  require(chosen != nullptr, "the program's name ends in a language");
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const MemoryFiles noImports;
  SourceManager sources(noImports);
  Diagnostics diagnostics;
  const SourceFile &file = sources.add(chosen->file, {reinterpret_cast<const char *>(data), size});

  const std::optional<ast::Program> syntax = chosen->read(file, sources, diagnostics);
  require(syntax.has_value() != diagnostics.hasErrors(), "there is either a program or an error");
  if (syntax) {
    const std::unique_ptr<hir::Program> program = checkProgram(*syntax, sources, diagnostics);
    analyseEffects(*program, diagnostics, true);
    if (!diagnostics.hasErrors()) hir::verify(*program);
  }
  const std::string messages = diagnostics.render(sources, false);
  if (syntax && chosen->read != parseSlang) require(!diagnostics.hasErrors(), "the translation is valid", messages);
  return 0;
}
