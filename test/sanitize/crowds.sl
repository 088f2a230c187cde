// RUN: %python %S/check.py %build --model %s --run='--set lossy=true' --run='--set lossy=false' | FileCheck %s
// Long queues, many holds for each process, and ties, all at random: enough to bring every index into use.
// With `lossy`, holds with no block are evicted and gets are undone too.
param bool lossy = true;
object Log(long digest, int put, int got);

func void note(Log log, int id) { log.digest = (log.digest * 31 + id * 7 + long(now())) % 1000000007; }
func bool odd(int x) { return x % 2 == 1; }
func bool third(int x) { return x % 3 == 0; }

func void collector(resource[] pools, Log log, int id) {
    resource[] held;
    for (int i = 0; i < 40; i++) try {
        resource r = lossy && random() < 0.2 ? contested() : choice(pools);
        select {
            case #randint(1, 3) { }
            case acquire(r, 2, priority=randint(0, 5), preempt=true) { #randint(0, 1) note(log, id); }
        }
        if (in_use(r) < capacity(r) && waiting(r) == 0) { acquire(r, priority=lossy ? randint(0, 5) : 9); push(held, r); }
        if (len(held) > 12) release(remove(held, randint(0, len(held) - 1)));
        #randint(0, 1)
    } interrupted { note(log, -id); }
    for (resource r : held) release(r, 1);
}
func resource contested() { resource r = resource(2); spawn seize(r); return r; }
func void seize(resource r) { #2 acquire(r, 2, priority=6, preempt=true) { } }

func void trader(channel<int> c, level l, Log log, int id) {
    for (int i = 0; i < 20; i++) try {
        if (id % 2 == 0) select {
            case #randint(1, 3) { }
            case put(c, randint(0, 99), priority=randint(0, 9)) { log.put++; }
            case put(l, 1, priority=random()) { }
        } else select {
            case int x = get(c, where=odd) { log.got++; note(log, x); }
            case #randint(1, 3) { }
            case int x = get(c, where=third) { log.got++; note(log, x + id); }
            case get(l, 30, priority=random()) { note(log, id); }
        }
        if (id % 5 == 0 && len(c) > 0) { note(log, get(c)); log.got++; }
    } interrupted { }
}

main() {
    resource pools[] = array(6, resource(60));
    channel<int> c = channel(40);
    level l = level(30);
    Log log = Log();
    process[] collectors;
    process[] traders;
    init {
        for (int id = 0; id < 30; id++) push(collectors, spawn collector(pools, log, id));
        for (int id = 0; id < 200; id++) push(traders, spawn trader(c, l, log, id));
        for (int i = 0; i < 300; i++) {
            #(i % 8 == 0 ? 1 : 0) interrupt(choice(collectors));
            if (lossy) interrupt(choice(traders));
            if (i % 100 == 99) cancel(choice(collectors));
        }
    }
    final {
        int left = log.put - log.got - len(c);
        for (resource r : pools) left += in_use(r) + waiting(r);
        print("unaccounted for:", left, "digest:", log.digest);
    }
}

// CHECK: unaccounted for: 0
// CHECK: exit 0
// CHECK: unaccounted for: 0
// CHECK: exit 0
