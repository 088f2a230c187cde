// Declaring names, and looking them up.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// False, having reported it, if the name is taken.
bool claimName(Context &context, std::map<std::string, SourceRange> &taken, const ast::Name &name);
void checkDistinct(Context &context, const std::vector<ast::Variable> &variables);
void addToScope(Context &context, Scope &scope, hir::Variable *variable);

/// Null if there is none.
hir::Variable *findVariable(const Context &context, const std::string &name);
/// The enum that the expression names, or null.
const Type *enumNamedBy(Context &context, const ast::Expr &source);
/// A variable or an enum's member.
Expr *checkName(Context &context, const std::string &name, SourceRange range);
Expr *checkEnumMember(Context &context, const Type *type, const ast::Name &member, SourceRange range);
/// Offers the latest diagnostic the fix that didYouMean speaks of.
void suggestClosest(Context &context, const ast::Name &name, const std::vector<std::string> &candidates);
void reportUnknownFunction(Context &context, const ast::Name &name);

} // namespace slangsim::sema
