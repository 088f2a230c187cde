// RUN: %transcript slang-llc --check %s | %check-all
const int A = viaB();
const int B = A + 1;
func int viaB() { return B; }
func int slow() { #1 return 1; }
func int slower() { return slow(); }
func bool noisy(int n) { print(n); return true; }
func bool late() { return now() > 5; }
func bool tidy(int n) { int scratch[]; push(scratch, n); n++; return len(scratch) > n; }
main() {
    int n = slower();
    channel<int> c;
    gauge busy;
    init {
        wait until (slow() > 0);
        wait until (n++ > 0);
        wait until (random() > 0.5);
        wait until (late());
        wait until (mean(busy) > 1);
        wait until (tidy(n));
        wait until (string([n]) == "");
        get(c, where=noisy);
    }
    final { #1; }
}

// CHECK: {{.*}}effects.sl:2:11: error: the value of 'A' depends on itself
// CHECK: {{.*}}effects.sl:11:13: error: the value of 'n' cannot wait
// CHECK: {{.*}}effects.sl:5:19: note: because of this, in 'slow'
// CHECK: {{.*}}effects.sl:15:21: error: the condition of 'wait until' cannot wait
// CHECK: {{.*}}effects.sl:5:19: note: because of this, in 'slow'
// CHECK: {{.*}}effects.sl:16:21: error: the condition of 'wait until' cannot have effects, since it may be evaluated any number of times
// CHECK: {{.*}}effects.sl:17:21: error: the condition of 'wait until' cannot have effects, since it may be evaluated any number of times
// CHECK: {{.*}}effects.sl:18:21: error: the condition of 'wait until' cannot depend on the clock; use a delay
// CHECK: {{.*}}effects.sl:8:27: note: because of this, in 'late'
// CHECK: {{.*}}effects.sl:19:21: error: the condition of 'wait until' cannot depend on the clock; use a delay
// CHECK: {{.*}}effects.sl:21:28: error: the condition of 'wait until' cannot depend on the text of a whole array, map or object; read its parts
// CHECK: {{.*}}effects.sl:22:22: error: a 'where' filter cannot have effects, since it may be evaluated any number of times
// CHECK: {{.*}}effects.sl:7:26: note: because of this, in 'noisy'
// CHECK: {{.*}}effects.sl:24:13: error: a 'final' block cannot wait
// CHECK: exit 1
