// RUN: %simulate %s | %check
object Job(string name, float due);
func float slack(Job j, float at) { return j.due - at; }
main() {
    init {
        Job jobs[] = [Job("a", 9), Job("b", 4), Job("c", 9), Job("d", 1)];
        print(max(jobs, key=j => j.due).name, jobs.len());
        jobs.sort(key=j => j.slack(2));
        for (Job j : jobs) printf("%s", j.name);
        print("");
    }
}

// CHECK: a 4
// CHECK-NEXT: dbac
// CHECK-NEXT: exit 0
