// RUN: %transcript slang-llc --check %s | %check-all
object Job(int id);
func int add(int a, int b = 1) { return a + b; }
func int apply(func int f(int)) { return f(1); }
func string text(int n) { return ""; }
func int selfish(int n = selfish()) { return n; }
func int sizeOf(object thing) { return thing.size; }
main() {
    resource r;
    int a;
    init {
        add(1, 2, 3);
        add(b=2);
        add(1, c=2);
        add(1, a=2);
        add(a=1, 2);
        add("x");
        Job(idd=1);
        print(a=1);
        len(1);
        acquire(r, priorty=1);
        acquire(r, amount=0.5);
        sort([Job()]);
        apply(1);
        apply(text);
        apply(txet);
        sizeOf(Job());
        spawn print(1);
    }
}

// CHECK: {{.*}}calls.sl:6:26: error: the default of 'n' needs itself
// CHECK: {{.*}}calls.sl:7:46: error: 'Job' has no field 'size'
// CHECK: {{.*}}calls.sl:27:9: note: in 'sizeOf', as it is called here
// CHECK: {{.*}}calls.sl:12:19: error: 'add' takes at most 2 arguments, but is given 3
// CHECK: {{.*}}calls.sl:13:9: error: 'add' needs a value for 'a'
// CHECK: {{.*}}calls.sl:14:16: error: 'add' has no parameter 'c'
// CHECK: {{.*}}calls.sl:15:16: error: 'a' is given twice
// CHECK: {{.*}}calls.sl:16:18: error: an argument with no name cannot follow a named one
// CHECK: {{.*}}calls.sl:17:13: error: the argument for 'a' must be 'int', but is 'string'; write 'int(...)' to convert it
// CHECK: {{.*}}calls.sl:18:13: error: 'Job' has no field 'idd'; did you mean 'id'?
// CHECK: {{.*}}calls.sl:19:15: error: 'print' takes no named arguments; to assign here, write '(a = ...)'
// CHECK: {{.*}}calls.sl:20:9: error: 'len' does not take (int)
// CHECK: {{.*}}calls.sl:20:9: note: it can be called as: int len(T[] array); int len(map<K, V> map); int len(string text); int len(channel<T> c)
// CHECK: {{.*}}calls.sl:21:20: error: 'acquire' has no parameter 'priorty'; did you mean 'priority'?
// CHECK: {{.*}}calls.sl:22:27: error: the argument for 'amount' must be 'int', but is 'float', which may not fit; write 'int(...)' to convert it
// CHECK: {{.*}}calls.sl:23:9: error: 'sort' does not take (Job[])
// CHECK: {{.*}}calls.sl:23:9: note: it can be called as: void sort(T[] array, func key); void sort(Ordered[] array)
// CHECK: {{.*}}calls.sl:24:15: error: the argument for 'f' must be the name of a function, or a lambda such as 'x => x.due'
// CHECK: {{.*}}calls.sl:25:15: error: 'text' cannot be called as 'func int f(int)'
// CHECK: {{.*}}calls.sl:26:15: error: unknown function 'txet'; did you mean 'text'?
// CHECK: {{.*}}calls.sl:28:15: error: only a function of the model can be spawned, and 'print' is not one
// CHECK: exit 1
