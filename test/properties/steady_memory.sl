// Memory does not grow with the length of a run: not through statistics, cancelled timers, interrupts or values.
// RUN: slang-llc %s -o %t.o
// RUN: %cc -I%root/runtime/include %S/Inputs/memory_host.c %t.o %build/lib/libslangsim.a -lm -o %t
// RUN: test $(%t callers 200000) -le $(( $(%t callers 20000) + 2000 ))
// The check can fail:
// RUN: test $(%t leak true) -gt $(( $(%t leak false) + 20000 ))
param int callers = 2000;
param bool leak = false;
object Note(string text);

func void caller(resource agents, tally waits, gauge busy, channel<Note> log) {
    Note note = Note("at " + string(now()));
    if (leak) tally(name=note.text);
    try {
        select {
            case acquire(agents, priority=randint(0, 3), preempt=bernoulli(0.1)) {
                record(waits, uniform(1, 2));
                record(busy, in_use(agents));
                #exponential(1) put(log, note);
            }
            case wait until (waiting(agents) > 30 && note.text != "") { }
            case #1e6 { }
        }
    } interrupted (string cause) { note.text += cause; }
}

main() {
    resource agents = resource(4);
    tally waits;
    gauge busy;
    channel<Note> log;
    signal string last;
    init {
        for (int i = 0; i < callers; i++) {
            process p = spawn caller(agents, waits, busy, log);
            #exponential(0.25) if (i % 5 == 0) interrupt(p, "hung up " + string(i));
            else if (i % 7 == 0) cancel(p);
        }
    }
    always { last = get(log).text; #0.001; }
}
