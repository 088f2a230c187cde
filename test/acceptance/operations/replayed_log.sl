// RUN: %simulate %s | %check
enum Kind { walk_in, ambulance }
object Visit(float arrived, Kind kind, bool admitted, float minutes = 15);
main() { init { Visit visits[] = read_rows("Inputs/log.csv", time_unit="minutes"); for (Visit v : visits) print(v.arrived, v.kind, v.admitted, v.minutes); } }
// CHECK: 1410 walk_in 0 12.5
// CHECK-NEXT: 1455 ambulance 1 15
// CHECK-NEXT: exit 0
