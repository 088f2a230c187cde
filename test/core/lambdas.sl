// RUN: %simulate %s | %check
// RUN: slang-llc %s --emit=slang | slang-run - | FileCheck %s --check-prefix=PRINTED
object Job(int id, float due);
func long apply(func long f(long), long x = 1) { return f(x); }
func long twice(func long f(long), long x) { return apply(y => f(f(y)), x); }
func void later(float wait, func void act()) { #wait act(); }
func int fold(int[] a, int start, func int step(int, int) = (sum, x) => sum + x) {
    for (int x : a) start = step(start, x);
    return start;
}
func int countdown(int n, func int f(int)) { return n == 0 ? f(0) : countdown(n - 1, x => x + n); }
func void describe(func string of(object)) { print(of(Job(1, 2)), of(object(string id = "two"))); }
func long withSquare(func long user(func long g(long))) { return user(x => x * x); }
func bool any(int[] a, func bool test(int)) { for (int x : a) if (test(x)) return true; return false; }
main() {
    int limit = 9;
    int[] load = [1, 5];
    string word = "first";
    init {
        int n = 100000;
        // The declared types hold inside: this would overflow an int.
        print(apply(x => x * x, n), twice(x => x + n, 1), fold([1, 2, 3], 0), fold([1, 2, 3], 1, (p, x) => p * x + n));
        // CHECK: 10000000000 200001 6 1000006
        print(countdown(3, x => -1), withSquare(square => square(n) + 1));
        // CHECK-NEXT: 1 10000000001
        describe(o => string(o.id) + word);
        // CHECK-NEXT: 1first twofirst
        // Variables are copied as the lambda is passed, in the order of the arguments.
        print(apply(x=n++, f=x => x + n), apply(x => x + n, n++));
        // CHECK-NEXT: 200001 200002
        int[] log;
        spawn later(2, () => print(word, n, log));
        spawn later(1, () => push(log, n));
        join(spawn(() => later(0, () => print("own process", n))));
        // CHECK-NEXT: own process 100002
        word = "second";
        n = 0;
        // CHECK-NEXT: first 100002 [100002]
    }
    init {
        wait until (any(load, x => x > limit));
        print("over", limit, "at", now());
        // CHECK-NEXT: over 4 at 3
        // PRINTED: over 4 at 3
    }
    init { #3 limit = 4; }
}
// CHECK-NEXT: exit 0
