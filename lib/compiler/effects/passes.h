// The steps of analyseEffects, in order.
#pragma once

#include "compiler/hir/hir.h"
#include "frontend/source/diagnostics.h"

#include <functional>

namespace slangsim::effects {

/// Functions that call each other, directly or not. Most are alone.
using Cycle = std::vector<hir::Function *>;

/// Sets each function's `callees` and `recursive`, and the program's `live`. Gives all functions, callees first.
std::vector<Cycle> buildCallGraph(hir::Program &program);
/// Sets `blocks` and the other flags of functions and expressions, and reports effects that are out of place.
void checkEffects(hir::Program &program, const std::vector<Cycle> &cycles, Diagnostics &diagnostics);
/// Sets the program's `features`, and each function's `interruptible`.
void findFeatures(hir::Program &program);
/// Sets each parameter's `fixedTo`.
void findFixedParameters(hir::Program &program);
/// Marks all that `wait until` conditions read.
void findWatched(hir::Program &program);
void orderConstants(hir::Program &program, Diagnostics &diagnostics);
/// `remarks` may be null.
void findIsolatedThreads(hir::Program &program, Diagnostics *remarks);

/// Whether it names an array, map or object that its function made, so that changing it changes nothing outside.
bool isPrivate(const hir::Expr &container);

/// Visits the expressions of `root` and of every function that it can call and that is not yet in `seen`.
void forEachReachedExpr(hir::Expr &root, std::set<const hir::Function *> &seen,
                        const std::function<void(hir::Expr &)> &visit);

} // namespace slangsim::effects
