// RUN: %simulate %s --check-races | %check --implicit-check-not=warning:
object Job(int size);
func void grow(Job job) { job.size = 2 * job.size + 1; }
func void relay(Job job) { spawn grow(job); }
func void late(Job job) { #1 job.size = 7; }
func void scratch() { int own[] = [1]; own[0] = 2; Job job = Job(size=1); job.size = 2; }

main() {
    int x = 1, n, done;
    int cells[] = [0, 0, 0];
    map<string, int> counts;
    Job job = Job(size=0);
    event go;
    channel<Job> jobs;
    resource desk;
    signal int q = 0;
    process sleeper;

    // Initialisers and final blocks; two reads.
    init { int seen = x; }
    init { int seen = x; }
    final { x = 0; print("over"); }

    // A chain of spawns, and a wake-up.
    init { #1 job.size = 1; spawn relay(job); }
    init { #2 notify(go); x = 2; }
    init { wait(go); x = 3; }

    // Updates that commute, and different elements.
    init { #3 n++; n -= 4; cells[0] = 1; counts["a"] = 0; #0.5 counts["a"]++; }
    init { #3 n += 2; --n; cells[1] = len(cells); #0.5 counts["a"] += 2; }

    // The second finds all ready, but would have waited had it come first.
    init { #4 job.size = 4; put(jobs, job); }
    init { #4 get(jobs).size++; }
    init { acquire(desk) { #5 x = 5; } }
    init { #5 acquire(desk) { x = 6; } }
    init { #5 process p = spawn late(job); #0.5; #0.5 join(p); job.size = 8; }
    init { #7 x = 7; done = 1; }
    init { #7 wait until (done == 1); x = 8; }

    // Only the last to finish wakes the waiter.
    init { #8 cells[0] = 8; done++; }
    init { #8 cells[1] = 8; done++; }
    init { wait until (done == 3); x = cells[0] + cells[1]; }

    // Signals, and all that comes before they are published.
    init { #9 q = 1; }
    init { #9 x = q; }
    init { wait(changed(q)); x = 9; }

    init { sleeper = self(); try { #100; } interrupted { x = 10; } }
    init { #10 x = 11; interrupt(sleeper, "up"); }

    // Memory that one process frees and the next is given.
    init { #11 spawn scratch(); spawn scratch(); }

    // A parent that gives way to its child.
    init { #12 spawn grow(job); #0 x = job.size; }
}
// CHECK:      over
// CHECK-NEXT: exit 0
