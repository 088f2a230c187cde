// RUN: %simulate %s | %check
object schedule(int use, int outage);
func int next_arrival(schedule s) { return s.use + s.outage; }
func void hand_over(int delay_until) { int schedule[] = [delay_until]; schedule[0]++; print(schedule); }
main() { init { int set_priority = next_arrival(schedule(1, 2)); hand_over(set_priority); } }
// CHECK: [4]
// CHECK-NEXT: exit 0
