// The parse tree, free of ANTLR's types. Private to this library.
#pragma once

#include "frontend/ast/concrete_syntax.h"
#include "frontend/parsing/token.h"

namespace slangsim::slang {

/// Adds a file's `tokens`, less the made-up ones. `tree` may be null, and may leave some of them out.
void listWords(const parsing::Tokens &tokens, const antlr4::ParserRuleContext *tree,
               const std::vector<std::string> &ruleNames, ast::ConcreteSyntax &syntax);

} // namespace slangsim::slang
