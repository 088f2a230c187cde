#include "frontend/fumurt/translate.h"

#include "frontend/fumurt/parse.h"
#include "frontend/fumurt/translator.h"

namespace slangsim {
namespace fumurt {

Translator::Translator(Diagnostics &diagnostics) : diagnostics_(diagnostics) {
  scope_ = newScope();
  const auto basicType = [&](const char *name, const char *slangName) {
    Symbol *type = add(Role::BasicType, {name, {}});
    type->slangName = slangName;
    return type;
  };
  nothing_ = basicType("Nothing", "void");
  integer_ = scope_->names["Int"] = basicType("Integer", "int");
  double_ = basicType("Double", "float");
  boolean_ = basicType("Boolean", "bool");
  string_ = basicType("String", "string");
  scope_ = topLevel_ = newScope();
}

ast::Program Translator::translate(const Node &file) && {
  const std::vector<Symbol *> definitions = declareAll(file);
  defineConstants(definitions);
  for (Symbol *definition : definitions) define(*definition);

  const Node *program = nullptr;
  for (const Node &node : file.parts) {
    if (node.kind != Kind::Program) continue;
    if (program)
      fail(Diag::FumurtSecondProgram, node.range, {program->name.text});
    else
      program = &node;
  }
  if (program)
    defineProgram(*program);
  else
    fail(Diag::FumurtNoProgram, {file.range.begin, file.range.begin});

  for (const Symbol &symbol : symbols_)
    if (symbol.role == Role::Constant && symbol.reach().contains(&symbol))
      fail(Diag::FumurtCircularValue, symbol.name.range, {symbol.name.text});
  for (; !unbuiltHelpers_.empty(); unbuiltHelpers_.pop_front()) program_.functions.push_back(unbuiltHelpers_.front()());
  return std::move(program_);
}

} // namespace fumurt

std::optional<ast::Program> translateFumurt(const SourceFile &file, SourceManager &, Diagnostics &diagnostics) {
  const std::optional<fumurt::Node> tree = fumurt::parse(file, diagnostics);
  if (!tree) return std::nullopt;
  ast::Program program = fumurt::Translator(diagnostics).translate(*tree);
  return diagnostics.hasErrors() ? std::nullopt : std::optional(std::move(program));
}

} // namespace slangsim
