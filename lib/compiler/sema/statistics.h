// The intrinsics for statistics and studies. As callIntrinsic, each gives null to leave the call to other built-ins.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// `metric(x, "name")`
Expr *callMetric(Context &context, CallSite &call);
/// `record(t, x, by=key)`
Expr *callRecordByKey(Context &context, CallSite &call);
/// `require(condition)`
Expr *callRequire(Context &context, CallSite &call);

} // namespace slangsim::sema
