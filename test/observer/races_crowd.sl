// 100,000 processes in one instant, in shapes that would take a check of every pair 10 billion steps.
// RUN: %transcript slang-run %s --check-races | %check
const int crowd = 100000;
object Shared(int rate, int total, int last);

func void worker(Shared s, int results[], int k) { results[k] = s.rate; s.total++; }
func void reader(Shared s) { assert(s.total == crowd, "all have added"); }
func void link(Shared s, int left) {
    s.last = max(s.last, 0) + s.rate;
    if (left > 1) spawn link(s, left - 1);
}

main() {
    Shared s = Shared(rate=0, total=0, last=0);
    int results[] = array(crowd, 0);
    init {
        s.rate = 1;
        process workers[];
        for (int k = 0; k < crowd; k++) push(workers, spawn worker(s, results, k));
        for (process p : workers) join(p);
        int sum;
        for (int k = 0; k < crowd; k++) sum += results[k];
        print(sum);
        for (int k = 0; k < crowd; k++) spawn reader(s);
        s.rate = 2;
        spawn link(s, crowd);
    }
    final { print(s.last); }
}
// CHECK:      100000
// CHECK-NEXT: 200000
// CHECK-NEXT: exit 0
