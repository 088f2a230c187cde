// Tells `wait until` and the race detector of reads and writes. A model that uses neither gets no code from here.
#pragma once

#include "compiler/codegen/places.h"

namespace slangsim::codegen {

void noteRead(FunctionContext &fn, const Place &place);
void noteWrite(FunctionContext &fn, const Place &place, const Expr &assignment);
void noteEntryWillBeWritten(FunctionContext &fn, const Place &place);
void noteLengthRead(FunctionContext &fn, const Expr &expr, llvm::Value *array);
void notePrinted(FunctionContext &fn, const Expr &expr, llvm::Value *value);
void noteBuiltinAccesses(FunctionContext &fn, const hir::BuiltinCall &call, const Values &arguments);

/// In `x = x + y;`, the second `x`, if races are checked. Otherwise null.
const Expr *accumulatorOf(const FunctionContext &fn, const Expr &assignment);

} // namespace slangsim::codegen
