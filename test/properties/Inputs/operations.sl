// A random mix of every operation on three resources with random rotas. Times are whole, so that ties are common.
param int customers = 150;

// `least` is the work that was surely done, and `most` adds what interrupted work may have taken.
object Station(resource units, schedule rota, string shift_end, float least, float most, float busy);

func Station station() {
    int staff[];
    for (int i = 0; i < randint(1, 4); i++) push(staff, randint(0, 3));
    insert(staff, 0, 3); // so that all are sometimes fully staffed together
    schedule rota = schedule(staff, every=randint(5, 12));
    string shift_end = ["finish", "pause", "relieve"][randint(0, 2)];
    return Station(resource(rota, shift_end=shift_end), rota, shift_end);
}

func void credit(Station s, float work) { s.least += work; s.most += work; }

// Holds what it has for a while, and books the time that it really had it.
func void keep(Station held[], int units = 1) {
    float began = now();
    try { #randint(0, 3); } interrupted { }
    for (Station s : held) credit(s, units * (now() - began));
}

func void work(Station s, bool preempt) {
    int length = randint(0, 4), units = randint(1, 2);
    float asked = now();
    s.most += length * units;
    use(s.units, length, units, priority=randint(0, 2), preempt=preempt);
    assert(now() - asked >= length, "work was lost");
    s.least += length * units;
}

func void heir(Station s) { keep([s]); release(s.units); }

func void customer(Station all[], bool preempting) {
    Station a = all[randint(0, 2)], b = all[randint(0, 2)];
    bool preempt = preempting && bernoulli(0.3);
    try {
        switch (randint(0, 8)) {
            case 0, 1 { work(a, preempt); }
            case 2 { outage(a.units, randint(0, 3), randint(1, 2), preempt=preempt); }
            case 3 { acquire(a.units, 2, priority=randint(0, 2), preempt=preempt) { keep([a], 2); } }
            // An eviction from one resource ends the hold on both in that instant.
            case 4, 5 { acquire([a.units, b.units], priority=randint(0, 2)) { keep([a, b]); } }
            case 6 { acquire(a.units); hand_over(a.units, spawn heir(a)); }
            default {
                int length = randint(0, 3);
                try {
                    select {
                        for (Station s : [a, b]) case use(s.units, length, preempt=preempt) { credit(s, length); }
                        case acquire([b.units, all[0].units], priority=1) { keep([b, all[0]]); }
                        if (bernoulli(0.2)) case outage(b.units, 1) { }
                        case delay_until(now() + randint(-1, 6)) { }
                    }
                } interrupted { a.most += length; b.most += length; }
            }
        }
    } interrupted { }
}

func void watch(Station s) {
    for (;;) {
        int units = in_use(s.units);
        float since = now();
        wait until (in_use(s.units) != units);
        s.busy += units * (now() - since);
    }
}

// Looks between the instants at which things happen.
func void inspect(Station s) {
    assert(capacity(s.units) <= amount(s.rota));
    assert(s.shift_end != "pause" || in_use(s.units) <= capacity(s.units), "work goes on after its shift");
    float utilization = metric(s.units, "utilization");
    assert(!(utilization < 0 || utilization > 1));
}

main() {
    Station all[] = [station(), station(), station()];
    bool preempting = bernoulli(0.7), interrupting = bernoulli(0.5), done;
    init {
        for (Station s : all) spawn watch(s);
        process recent[];
        for (int i = 0; i < customers; i++) {
            #randint(0, 3) push(recent, spawn customer(all, preempting));
            if (len(recent) > 8) join(remove(recent, 0));
            process other = recent[randint(0, len(recent) - 1)];
            if (bernoulli(0.5)) #0;
            if (bernoulli(0.3)) set_priority(other, randint(0, 3));
            if (interrupting && bernoulli(0.2)) interrupt(other);
            if (bernoulli(0.01)) reset_statistics();
        }
        for (process p : recent) join(p);
        done = true;
    }
    init { #0.5 while (!done && now() < 1000 * customers) { for (Station s : all) inspect(s); #1; } }
    final {
        assert(done, "somebody was never served");
        for (Station s : all) {
            assert(in_use(s.units) == 0 && waiting(s.units) == 0 && capacity(s.units) == amount(s.rota), "a leak");
            assert(s.least <= s.busy && s.busy <= s.most, "busy time is not the work done");
            assert(interrupting || s.least == s.most);
        }
        print("the books balance");
    }
}
