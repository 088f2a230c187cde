// RUN: %simulate %s --set nurses=3 --set mode=night --set ward=B | %check
import "Inputs/units.sl";
import "Inputs/shapes.sl";
enum Mode { day, night }
const int beds = doubled();
param int nurses = 1;
param float load = nurses / 2.0;
param Mode mode = day;
param string ward = "A";
func int doubled() { return 2 * nurses; }
main() {
    const int shift = hours(8).minutes;
    init { print(beds, load, mode, ward, shift); }
}

// CHECK: 6 1.5 night B 480
// CHECK-NEXT: exit 0
