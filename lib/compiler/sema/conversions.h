// Which values fit which types.
//
// An expression is checked in two steps. First it is checked by itself, and is then provisional: it has the type that
// it would take if nothing else were asked, but a signal is not yet read, and the elements of a new array and the
// branches of `?:` are not yet converted. Overloads are chosen at that point. Then `coerce` passes the expected type
// down, once, and makes each conversion where it belongs. So no conversion is ever undone.
//
// Three provisional values are Untyped: `null`, as an Unset; a name that several enums have, as a StringConstant; and
// a call of `read_rows`.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// The type that a provisional value takes if no other is expected.
const Type *naturalType(const Expr &value);
/// Whether a value of one type converts to another by itself.
bool widens(Context &context, const Type *from, const Type *to);
/// Whether `coerce` would succeed.
bool fits(Context &context, const Expr &value, const Type *type);
/// The narrowest of the values' natural types that all of them fit. `what` names them in an error.
const Type *commonType(Context &context, const std::vector<Expr *> &values, const char *what);

/// Gives a provisional value its type. `what` names it in an error: "the condition".
Expr *coerce(Context &context, Expr *value, const Type *type, const std::string &what);
/// The same for a new field or element, where a plain value also makes a new signal.
Expr *coerceStored(Context &context, Expr *value, const Type *type, const std::string &what);
/// Gives a provisional value its natural type.
Expr *settle(Context &context, Expr *value);
/// One number or bool as another, whether or not it widens.
Expr *convert(Context &context, Expr *value, const Type *type);

} // namespace slangsim::sema
