// twin.py is the same model in SimPy. All delays are fixed, and no two events of different processes tie.
func void note(string what, int id) { printf("%.5f %s %d\n", now(), what, id); }

func void job(int id, resource machine, resource crane, channel<int> shelf, level paint) {
    select {
        case acquire(crane, priority=id % 3) { note("lifted", id); #2.303; }
        case #4.111 { note("left", id); return; }
    }
    for (float left = 2.017 + id % 2; left > 0;) {
        float started = -1;
        try {
            acquire(machine, priority=id % 4, preempt=true) { started = now(); #left; left = 0; }
        } interrupted {
            left -= now() - started;
            note("preempted", id);
        }
    }
    get(paint, 3);
    put(shelf, id);
    note("shelved", id);
}

main() {
    resource machine;
    resource crane;
    channel<int> shelf = channel(2);
    level paint = level(10, initial=4);
    init { for (int id = 0; id < 60; id++) { spawn job(id, machine, crane, shelf, paint); #1.709; } }
    always { #5.0071 int id = get(shelf); #0.01 note("shipped", id); }
    always { #7.00013 put(paint, 5); #0.02 note("refilled", 0); }
}
