// RUN: %simulate %s --step-limit 5000 | %check-all
func void echo(channel<int> from, channel<int> to) { while (true) put(to, get(from)); }
main() {
    channel<int> ping;
    channel<int> pong;
    init { #2 spawn echo(ping, pong); }
    always { put(ping, 1); get(pong); }
}

// CHECK: {{.*}}two_spinners.sl:2:11: error: time has stopped advancing: process echo#3 still runs after 5000 steps in one instant; give every path a delay above zero, or raise --step-limit
// CHECK: {{.*}}two_spinners.sl:7:5: note: it takes turns with 'always'
// CHECK: {{.*}}two_spinners.sl:2:11: note: at time 2, in process echo#3
// CHECK: exit 3
