// RUN: %simulate %s | %check
object Station(resource desk, float gap, int visits);
func void visit(Station s, int who) { s.desk.acquire(priority=who) { #s.gap s.visits++; print(who, now()); } }
func Station pick(Station[] all, int i) { return all[i]; }
main() {
    Station[] line = [Station(gap=2)];
    event done;
    init {
        spawn line[0].visit(1);
        if (true) line.pick(0).desk.acquire() { #line.len() }
        select { case line[0].desk.acquire() { print(" a,b ".trim().split(",").len(), now()); } }
        // CHECK: 1 3
        // CHECK-NEXT: 2 3
        // With a space, the parenthesis starts the statement that the delay governs.
        #line[0].gap (line[0]).visits++;
        done.notify();
    }
    init { done.wait(); print(line[0].visits, now()); }
    // CHECK-NEXT: 2 5
}
// CHECK-NEXT: exit 0
