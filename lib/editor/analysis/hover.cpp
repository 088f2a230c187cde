#include "editor/analysis/hover.h"

#include "editor/analysis/declarations.h"
#include "editor/analysis/manual.h"
#include "editor/analysis/signatures.h"

namespace slangsim::analysis {

static void addUnlessThere(std::string &text, const char *separator, const std::string &part) {
  if ((separator + text + separator).find(separator + part + separator) == std::string::npos && !part.empty())
    text += (text.empty() ? "" : separator) + part;
}

Description describeBuiltin(std::string_view name, const hir::Builtin *overload) {
  Description description;
  for (const hir::Builtin *builtin : hir::findBuiltins(name)) {
    if (overload && !overload->has(hir::INTERNAL) && builtin != overload) continue;
    addUnlessThere(description.code, "\n", builtin->signature);
    addUnlessThere(description.documentation, "\n\n", manualFor(*builtin));
  }
  return description;
}

Description describeName(const Analysis &program, size_t word) {
  const Mention *mention = program.names.at(word);
  // The built-in that makes a resource or a tally has its type's name, and the manual explains the two together.
  if (!mention) {
    const std::optional<hir::TypeKind> kind = hir::kindNamed(program.textOf(word));
    const bool isMade = program.word(word).phrase->is("baseType") && kind > hir::TypeKind::String;
    return isMade ? describeBuiltin(program.textOf(word)) : Description();
  }
  if (mention->kind == Mention::Kind::Builtin) return describeBuiltin(mention->name.text, mention->overload);
  if (mention->kind == Mention::Kind::Label) {
    const std::optional<OpenCall> call = callBefore(program, word);
    return call ? describeName(program, call->callee) : Description();
  }
  Description description;
  for (const size_t declaration : program.names.declarationsOf(word)) {
    addUnlessThere(description.code, "\n", summaryOf(program, declaration));
    addUnlessThere(description.documentation, "\n\n", commentOn(program, declaration));
  }
  return description;
}

} // namespace slangsim::analysis
