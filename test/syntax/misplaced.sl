// Things that are right in another place.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:1: error: there are no global variables; declare this in 'main', or make it a 'const' or a 'param'
int total = 0;
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:1: error: a function's definition starts with 'func'
void report() { }
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:1: error: a function's definition starts with 'func'
square(int x) { return x * x; }
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:1: error: 'function' is not Slang; write 'func'
function cube(int x) { }
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:1: error: 'fnuc' is not a keyword; did you mean 'func'?
fnuc int twice(int x) { return 2 * x; }
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:11: error: 'a' needs a type before it, as in 'int a'
func mean(a, b) { }
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:7: error: 'rate' needs a type before it, as in 'int rate'
param rate = 2.0;
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:6: error: 'select' can name a variable or a function, but not a type
enum select { first }
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:1: error: 'struct' is not Slang; write 'object Name(int field, ...);'
struct Job { int id; }
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:1: error: 'always' blocks belong directly inside 'main'
always { }
func fine() { }
// CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:1: error: a statement cannot stand at the top level; put it in a function, or in an 'init' block in 'main'
print("first");
print("the same mistake is not repeated");

main() {
    int x;
    // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:5: error: a statement cannot stand directly in 'main'; put it in an 'init' or 'always' block
    x = 1;
    print(x);
    // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:5: error: a function cannot be defined here; move it to the top level
    func int helper() { return 1; }
    // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:5: error: 'param' is allowed only at the top level, outside 'main' and functions
    param int n = 1;
    // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:5: error: a named object is allowed only at the top level, outside 'main' and functions
    object Part(int id);
    // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:5: error: 'inti' is not a keyword; did you mean 'init'?
    inti { }
    init {
        // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:9: error: a function cannot be defined here; move it to the top level
        void inner() { }
        // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:9: error: 'always' blocks belong directly inside 'main'
        always { }
        x = 1;
        // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:9: error: this 'else' follows no 'if'
        else x = 2;
        x = 3;
        // CHECK: {{.*}}misplaced.sl:[[@LINE+1]]:9: error: this case is not directly inside a 'select' or a 'switch'
        case #1 { }
        default { }
    }
}
// CHECK: exit 1
