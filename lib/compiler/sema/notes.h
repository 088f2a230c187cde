// Fills the context's NameIndex. Without one, these do nothing.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

inline void note(Context &context, Mention mention) {
  if (context.index) context.index->mentions.push_back(std::move(mention));
}

inline void noteReliance(Context &context, const Reliance &reliance) {
  if (context.index) context.index->reliances.push_back(reliance);
}

void noteType(Context &context, const ast::Expr &source, const Type *type);
void noteVariable(Context &context, const hir::Variable &variable, SourceRange range);
/// Of the variable that it is, or is a lambda's copy of.
SourceRange declarationOf(const Context &context, const hir::Variable &variable);
/// All the declared types that it names.
void noteTypeNames(Context &context, const ast::Type &source);
/// A name where a function is wanted. One that is unknown is noted as a built-in.
void noteFunctionName(Context &context, const ast::Name &name);
/// The default of a function parameter, which the compiler checks only if a call needs it.
void noteDefaultFunction(Context &context, const ast::Expr &source);
/// The callee, the names of arguments, and all the names in the arguments that a failed call has left unchecked.
void noteCall(Context &context, const ast::Call &call, const Expr &checked);

} // namespace slangsim::sema
