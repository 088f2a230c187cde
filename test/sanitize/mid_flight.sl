// However a run ends, all that its waiting processes, frames and half-evaluated expressions hold is freed.
// RUN: %python %S/check.py %build --model %s --run='--set ending=fails' --run='--set ending=terminates' \
// RUN:   --run='--until 2.5' --run='--abandon 2.5' --run='--stop-at 2' --run='--refuse-at 2' \
// RUN:   --run='--set ending=overflows_stack' --run='--set ending=fails_in_filter' --run='--set ending=fails_at_start' \
// RUN:   --run='--set ending=fails_in_final --until 1' | FileCheck %s --implicit-check-not=Sanitizer

enum Ending { never, fails, terminates, overflows_stack, fails_in_filter, fails_at_start, fails_in_final }
param Ending ending = never;
object Node(string name, Node next, int[] marks);

func string nest(int depth, channel<Node> inbox) {
    if (depth == 0) return get(inbox, where=is_marked).name;
    return string(depth) + nest(depth - 1, inbox);
}
func bool is_marked(Node node) { return node.marks[0] > 0; }
func int bottomless(string path) { return len(path) + bottomless(substring(path + "x", 1)); }
func int fail_if(Ending when) { return 1 / int(ending != when); }

func void customer(resource desk, level tank, event bell, signal string sign, tally waits) {
    map<string, Node> seen;
    seen["self"] = Node(name="cycle" + string(now()));
    seen["self"].next = seen["self"];
    select {
        case acquire(desk) { record(waits, exponential(1.0)); #1.5 sign = "busy" + string(now()); }
        case get(tank, 5) {}
        case wait(bell) {}
        case wait(changed(sign)) {}
        case wait until (len(seen) > 1) {}
        case #1000 {}
    }
}

main() {
    resource desk;
    level tank;
    event bell;
    signal string sign;
    tally waits;
    channel<Node> inbox;
    string[] started = [string(now()), string(fail_if(fails_at_start))];
    init { print("text " + string(now()), [now()], nest(300, inbox)); }
    init { #2 if (ending == fails) print("text " + string(now()), [now()], fail_if(fails)); }
    init { #2 if (ending == terminates) acquire(resource(1)) { Terminate; } }
    init { #2 if (ending == overflows_stack) print(bottomless("path")); }
    init { #2 if (ending == fails_in_filter) put(inbox, Node(name="no marks")); }
    always {
        for (int i = 0; i < 3; i++) spawn customer(desk, tank, bell, sign, waits);
        put(inbox, Node(name=string(now()), marks=[0]));
        if (now() < 2) print("tick");
        #1;
    }
    final { print("final " + string(now()), fail_if(fails_in_final)); }
}

// CHECK: error: integer division by zero
// CHECK: failed, with
// CHECK-NEXT: exit 3
// CHECK: terminated, with
// CHECK-NEXT: exit 0
// CHECK: final 2.5 1
// CHECK: paused, with
// CHECK-NEXT: exit 0
// CHECK-NOT: final
// CHECK: paused, with
// CHECK-NEXT: exit 0
// CHECK: stopped, with
// CHECK-NEXT: exit 0
// CHECK: stopped, with
// CHECK-NEXT: exit 0
// CHECK: error: recursion too deep
// CHECK: failed, with
// CHECK-NEXT: exit 3
// CHECK: error: index 0 is out of range
// CHECK: failed, with
// CHECK-NEXT: exit 3
// CHECK: error: integer division by zero
// CHECK: failed, with
// CHECK-NEXT: exit 3
// CHECK: error: integer division by zero
// CHECK: failed, with
// CHECK-NEXT: exit 3
