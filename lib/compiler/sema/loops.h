// Loops, and the jumps out of them.
#pragma once

#include "compiler/sema/context.h"

#include <functional>

namespace slangsim::sema {

void check(Context &context, const ast::While &node, SourceRange range, Statements &out);
void check(Context &context, const ast::DoWhile &node, SourceRange range, Statements &out);
void check(Context &context, const ast::For &node, SourceRange range, Statements &out);
void check(Context &context, const ast::ForEach &node, SourceRange range, Statements &out);
void check(Context &context, const ast::Break &node, SourceRange range, Statements &out);
void check(Context &context, const ast::Continue &node, SourceRange range, Statements &out);

/// Gives a loop's body, which starts with `prologue`. The loop's variables are in scope.
using BodyChecker = std::function<Stmt *(Statements prologue)>;
/// These ignore the node's own body.
Stmt *checkLoop(Context &context, const ast::For &node, SourceRange range, const BodyChecker &checkBody);
Stmt *checkLoop(Context &context, const ast::ForEach &node, SourceRange range, const BodyChecker &checkBody);
/// A new array of an enum's members, in order.
Expr *membersOf(Context &context, const Type *type, SourceRange range);
/// A loop that does `body` with each element of an array, also those that are added on the way.
Stmt *loopOver(Context &context, Expr *array, SourceRange range, const std::function<Stmt *(Expr *element)> &body);

} // namespace slangsim::sema
