// RUN: %simulate %s --check-races --until 20 | %check --implicit-check-not=warning:
object Job(int size);
func void bump(Job job) { job.size = 2 * job.size + 1; }

main() {
    int price, ticket, mine, total = 1, owner;
    int cells[] = [0, 0];
    int order[];
    map<string, int> stock;
    Job job = Job(size=0);
    resource lock;

    // Once, though it happens at every time.
    always { #0.5 price = 2; }
    always { #0.5 total = total + 0 * price; #0.5; }
    // CHECK:      {{.*}}races_found.sl:[[@LINE-1]]:39: warning: race at time 0.5: always#{{[0-9]+}} reads 'price', and the result depends on which of two processes runs first
    // CHECK-NEXT: always { #0.5 total = total + 0 * price; #0.5; }
    // CHECK-NEXT: ^~~~~
    // CHECK-NEXT: {{.*}}races_found.sl:[[@LINE-5]]:19: note: always#{{[0-9]+}} writes 'price' in the same instant; make the value a 'signal', or have one process wake the other

    // Two children of one parent, on one line.
    init { #1 spawn bump(job); spawn bump(job); }
    // CHECK: {{.*}}races_found.sl:3:{{.*}}: warning: race at time 1: bump#{{.*}} reads 'job.size', {{.*}}

    init { #2 cells[1] = 1; }
    init { #2 int copied[] = copy(cells); }
    // CHECK: {{.*}}races_found.sl:[[@LINE-1]]:{{.*}}: warning: race at time 2: {{.*}}

    init { #3 push(order, 1); }
    init { #3 push(order, 2); }
    // CHECK: {{.*}}races_found.sl:[[@LINE-1]]:{{.*}}: warning: race at time 3: {{.*}}

    init { #4 stock["nails"] = 1; }
    init { #4 bool known = has(stock, "nails"); }
    // CHECK: {{.*}}races_found.sl:[[@LINE-1]]:{{.*}}: warning: race at time 4: {{.*}}

    // An update whose value is used does not commute.
    init { #5 ticket++; }
    init { #5 mine = ticket++; }
    // CHECK: {{.*}}races_found.sl:[[@LINE-1]]:{{.*}}: warning: race at time 5: {{.*}} 'ticket', {{.*}}

    init { #6 mine += 2; }
    init { #6 mine *= 3; }
    // CHECK: {{.*}}races_found.sl:[[@LINE-1]]:{{.*}}: warning: race at time 6: {{.*}} updates 'mine', {{.*}}

    // Either could have had the resource first.
    init { #7 acquire(lock) { owner = 1; } }
    init { #7 acquire(lock) { owner = 2; } }
    // CHECK: {{.*}}races_found.sl:[[@LINE-1]]:{{.*}}: warning: race at time 7: {{.*}} writes 'owner', {{.*}}
}
// CHECK: exit 4
