// RUN: %simulate %s --stats | FileCheck %s
func void work(resource r, float time) { acquire(r) { #time } }
func void either(resource a, resource b) { select { case acquire(a) { } case acquire(b) { } case #3 { } } }
main() {
    resource cut = resource(4), slow, quick;
    // Of 4 x 10 + 1 x 20 units of time on offer, 2 x 10 + 1 x 10 are used. Another 10 are overtime.
    init { spawn work(cut, 20); spawn work(cut, 20); #10 set_capacity(cut, 1); #20 }
    // The first to ask for either gives up on both. The second is served by one, and has given up nothing.
    init { spawn work(slow, 9); spawn work(quick, 5); spawn either(slow, quick); #4 spawn either(slow, quick); }
}

// CHECK: cut.utilization {{ *}}0.5{{$}}
// CHECK: slow.abandoned {{ *}}1{{$}}
// CHECK: quick.granted {{ *}}2{{$}}
// CHECK: quick.abandoned {{ *}}1{{$}}
