// RUN: not slang-run %s --set fault=1 2>&1 | FileCheck %s -DSAYS="the results already have a column 'fault'; give this one another name"
// RUN: not slang-run %s --set fault=2 2>&1 | FileCheck %s -DSAYS="there is a metric 't.mean' already; give the result another name"
// RUN: not slang-run %s --set fault=3 2>&1 | FileCheck %s -DSAYS="the result 'rate' cannot be an infinity"
// RUN: not slang-run %s --set fault=4 2>&1 | FileCheck %s -DSAYS="a result needs a name"
// RUN: not slang-run %s --set fault=5 2>&1 | FileCheck %s -DSAYS="'t' was recorded by 'int' before, and now by 'string'"
// CHECK: faults.sl:{{[0-9]+:[0-9]+}}: error: [[SAYS]]
param int fault = 0;
main() {
    tally t;
    init {
        if (fault == 1) result("fault", 1);
        if (fault == 2) result("t.mean", 1);
        if (fault == 3) result("rate", INFINITY);
        if (fault == 4) result("", 1);
        record(t, 1, by=1);
        if (fault == 5) record(t, 1, by="one");
    }
}
