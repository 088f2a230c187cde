// RUN: %transcript slang-llc --check %s | %check-all
func int none() { print(1); }
func int some(bool b) { if (b) return 1; }
func int bare() { return; }
func int endless() { while (true) { } }
func void extra() { return 1; }
main() {
    map<int, int> m;
    init {
        break;
        if (true) continue;
        for (int k : 3) { }
        for (int k : [1.5]) { }
    }
}

// CHECK: {{.*}}statements.sl:2:10: error: 'none' must return 'int', but has no 'return'
// CHECK: {{.*}}statements.sl:3:10: warning: 'some' can come to its end without returning a value
// CHECK: {{.*}}statements.sl:4:19: error: 'bare' must return 'int'
// CHECK: {{.*}}statements.sl:6:28: error: 'extra' is void, so it cannot return a value
// CHECK: {{.*}}statements.sl:10:9: error: 'break' is not inside a loop
// CHECK: {{.*}}statements.sl:11:19: error: 'continue' is not inside a loop
// CHECK: {{.*}}statements.sl:12:22: error: 'for' goes over an array, a map or an enum, not 'int'
// CHECK: {{.*}}statements.sl:13:23: error: an element of the array must be 'int', but is 'float', which may not fit; write 'int(...)' to convert it
// CHECK: exit 1
