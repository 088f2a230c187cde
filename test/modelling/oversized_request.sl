// RUN: %simulate %s --until 10 | %check-all
// RUN: %simulate %s --set stop=true | %check-all
// Only a request that holds up one that would fit is warned of, and each place once.
param bool stop = false;
func void party(resource seats, int n) { acquire(seats, amount=n) { #1; } }
func void other(resource seats, int n) { acquire(seats, amount=n) { #1; } }
main() {
    resource seats = resource(2), stools = resource(2), closed = resource(0), quiet = resource(2);
    init {
        for (resource r : [seats, stools]) { spawn party(r, 3); spawn party(r, 1); spawn party(r, 2); }
        spawn other(closed, 1); spawn other(closed, 1);
        spawn other(quiet, 3);
        #20 if (stop) Terminate;
    }
}

// CHECK: {{.*}}oversized_request.sl:5:42: warning: process party#5 waits for 3 units of 'stools', whose capacity is 2, and holds up 2 requests behind it; ask for no more than the capacity, or 'wait until' that is large enough
// CHECK: exit 0
