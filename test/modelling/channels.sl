// RUN: %simulate %s | %check
object Job(int id);
func bool isEven(Job job) { return job.id % 2 == 0; }
func void picky(channel<Job> jobs) { print(get(jobs, where=isEven).id, "at", now()); }
main() {
    channel<Job> jobs;
    channel<string> ranked = channel(2);
    init {
        spawn picky(jobs);
        #1 put(jobs, Job(1));
        put(jobs, Job(3));
        #1 put(jobs, Job(2));
        put(jobs, Job(4));
        #1 print(get(jobs, where=isEven).id, get(jobs).id, len(jobs));
        put(ranked, "low", priority=-1);
        put(ranked, "first");
        put(ranked, "urgent", priority=9);
    }
    init { #4 print(get(ranked), get(ranked), get(ranked)); }
}

// CHECK: 2 at 2
// CHECK-NEXT: 4 1 1
// CHECK-NEXT: first urgent low
// CHECK-NEXT: exit 0
