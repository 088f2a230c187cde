// RUN: %simulate %s | %check
object Job(string name, int rank, float due);
func string names(Job[] jobs) { string all; for (Job j : jobs) all += j.name; return all; }
func int rankOf(Job j) { return j.rank; }
func Job first(Job[] jobs, func float by(Job)) { return jobs.min(key=by); }
func float middle(Job[] jobs) { Job[] own = copy(jobs); sort(own, key=j => j.due); return own[len(own) / 2].due; }
main() {
    Job[] jobs = [Job("c", 2, 5), Job("a", 1, 9), Job("d", 2, 1), Job("b", 1, 9)];
    init {
        print(min(jobs, key=rankOf).name, max(key=rankOf, array=jobs).name, first(jobs, j => -j.due).name);
        // CHECK: a c a
        sort(jobs, key=rankOf);
        print(names(jobs));
        // CHECK-NEXT: abcd
        sort(jobs, j => j.name == "c" ? "" : j.name);
        print(names(jobs));
        // CHECK-NEXT: cabd
        int[] many;
        for (int i = 0; i < 100; i++) push(many, i);
        many.sort(key=x => x % 3);
        print(slice(many, 32, 36), max([3, -7, 5], key=abs));
        // CHECK-NEXT: [96, 99, 1, 4] -7
        Job twin = jobs[0].copy(), none;
        twin.rank = 7;
        print(twin, jobs[0].rank, copy(none) == null);
        // CHECK-NEXT: Job(name=c, rank=7, due=5) 2 1
        #1 for (Job j : jobs) j.due = 0;
    }
    init { wait until (middle(jobs) == 0); print("middle", now()); }
    // CHECK-NEXT: middle 1
    init { #2 min(jobs, key=j => 0.0 / 0.0); }
}
// CHECK: {{.*}}keys.sl:[[@LINE-2]]:15: error: the key of element 0 is not a number (NaN)
// CHECK: exit 3
