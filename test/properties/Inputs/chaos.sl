// Random mixes of acquire, select, interrupt, preemption and cancel, on whole times so that much falls on one instant.
// The model keeps its own books, and asserts that the runtime's agree.
param int rounds = 3000;

object World(resource beds, channel<int[]> belt, level tank, event bell, process workers[],
             int put, int got, int seen[], float poured, int caught);

func void check(World w) {
    assert(in_use(w.beds) <= 3, "the resource is over its capacity");
    assert(len(w.belt) <= 2, "the channel is over its capacity");
    assert(amount(w.tank) >= 0 && amount(w.tank) <= 10, "the level is out of range");
}

func void keep(World w, int item[]) {
    w.got++;
    assert(++w.seen[item[0]] == 1, "an item was got twice");
}

func bool isEven(int item[]) { return item[0] % 2 == 0; }

func void act(World w, int depth) {
    int item[] = [len(w.seen)];
    push(w.seen, 0);
    float litres = randint(1, 6);
    int choice = randint(0, 5);
    if (choice == 0) {
        acquire(w.beds, randint(1, 2), priority=randint(0, 2), preempt=bernoulli(0.3)) {
            #randint(0, 2) if (depth < 2) act(w, depth + 1);
        }
    } else if (choice == 1) {
        put(w.belt, item, priority=randint(0, 1));
        w.put++;
    } else if (choice == 2) {
        keep(w, get(w.belt));
    } else {
        select {
            case acquire(w.beds, priority=randint(0, 2)) { #randint(0, 1); }
            case int taken[] = get(w.belt, where=isEven) { keep(w, taken); }
            case #randint(0, 3) { }
            case put(w.belt, item) { w.put++; }
            case put(w.tank, litres) { w.poured += litres; }
            case get(w.tank, 11 - litres) { w.poured -= 11 - litres; }
            case wait(w.bell) { }
            case wait until (w.got % 7 == 3 && w.put % 5 == 0) { }
        }
    }
    check(w);
}

func void worker(World w) {
    while (true) try { act(w, 0); #randint(0, 1); } interrupted { w.caught++; }
}

main() {
    World w = World(resource(3), channel(2), level(10));
    init {
        for (int i = 0; i < 12; i++) push(w.workers, spawn worker(w));
        for (int round = 0; round < rounds; round++) {
            #randint(0, 1) int i = randint(0, 11);
            int choice = randint(0, 9);
            if (choice < 5) interrupt(w.workers[i]);
            else if (choice < 7) { cancel(w.workers[i]); w.workers[i] = spawn worker(w); }
            else if (choice < 8) notify(w.bell);
            else if (choice < 9) set_capacity(w.beds, randint(1, 3));
            else select { case int taken[] = get(w.belt) { keep(w, taken); } default { } }
            check(w);
        }
        for (process p : w.workers) cancel(p);
    }
    final {
        for (process p : w.workers) assert(!alive(p), "a cancelled process lives");
        assert(in_use(w.beds) == 0 && waiting(w.beds) + waiting(w.belt) + waiting(w.tank) == 0, "something is still held or awaited");
        assert(w.put == w.got + len(w.belt), format("%d items were put, %d got, and %d are left", w.put, w.got, len(w.belt)));
        assert(w.poured == amount(w.tank), "the level does not add up");
        assert(w.got > rounds / 10 && w.caught > rounds / 10, "too little happened to prove anything");
        print("the books balance");
    }
}
