// Warnings about code that is valid, but seldom means what it says. Models in the other languages get none.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// Notes that `value` is the quotient of two integers, unless they are constants that divide exactly.
void noteQuotient(Context &context, const Expr &value);
/// Notes that `value`, if it is an integer, is made of any quotient that `operand` is made of.
void passOnQuotient(Context &context, const Expr &operand, const Expr &value);
/// For a value that becomes `what`: "a float" or "a delay".
void warnIfQuotient(Context &context, const Expr &value, const char *what);

/// For an expression whose value is not used. `delay` is the duration just before it, if any.
void warnIfNoEffect(Context &context, const Expr &unused, SourceRange written, SourceRange delay = {});
/// For an operand of a comparison, and the type of the other.
void warnIfHidingMember(Context &context, const Expr &operand, const Type *other);
/// For a `^`.
void warnIfMeantAsPower(Context &context, const ast::Binary &node, SourceRange range);
/// For a field that a new object leaves to its default.
void warnIfSharedStream(Context &context, const ast::Variable &field, const Type *type, SourceRange object);

} // namespace slangsim::sema
