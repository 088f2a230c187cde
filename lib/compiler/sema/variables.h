// What variables, fields and parameters start with.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// Checks the initialiser, and then puts the variable in the innermost scope.
hir::Variable *declare(Context &context, const ast::Variable &source, hir::Variable::Storage storage, bool readOnly);
/// Declares a local of the value's type. One with no name stays out of scope.
Stmt *declareLocal(Context &context, const ast::Name &name, Expr *value);

/// A new object of a shape of its own, with a field for each value.
Expr *makeRecord(Context &context, const std::vector<Expr *> &values, SourceRange range);
/// `push(array, value);`
Stmt *pushOnto(Context &context, hir::Variable *array, Expr *value);

Expr *initialValue(Context &context, const ast::Variable &source, const Type *type);
/// A new object's field, from a provisional value or else from nothing.
Expr *fieldValue(Context &context, const ast::Variable &field, const Type *type, Expr *given);
/// Provisional. A default is evaluated at each call, and sees only what is at top level.
Expr *defaultValue(Context &context, const ast::Variable &source);
/// Tells each signal, resource... that the expression makes what to call itself in messages.
void labelIfNew(Expr &value, const std::string &label);

} // namespace slangsim::sema
