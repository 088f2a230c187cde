// RUN: %transcript slang-run %s --log | %check
// RUN: %transcript slang-run %s --log --window 2.5:2.5 | %check --check-prefix=WINDOW
func void customer(resource desk, channel<int> done) {
    select {
        case acquire(desk) { #4; put(done, 1); }
        case #1.5 { print("gone"); }
    }
}
main() {
    resource desk;
    channel<int> done;
    init {
        spawn customer(desk, done);
        #1 process late = spawn customer(desk, done);
        get(done);
        join(late);
    }
}
// CHECK:      0 main spawns init#1 {{.*}}log.sl:12
// CHECK-NEXT: 0 init#1 runs
// CHECK-NEXT: 0 init#1 spawns customer#2 {{.*}}log.sl:13
// CHECK-NEXT: 0 init#1 delays 1 {{.*}}log.sl:14
// CHECK-NEXT: 0 customer#2 runs
// CHECK-NEXT: 0 customer#2 acquires desk {{.*}}log.sl:5
// CHECK-NEXT: 0 customer#2 delays 4 {{.*}}log.sl:5
// CHECK-NEXT: 1 init#1 runs
// CHECK-NEXT: 1 init#1 spawns customer#3 {{.*}}log.sl:14
// CHECK-NEXT: 1 init#1 blocks in get done {{.*}}log.sl:15
// CHECK-NEXT: 1 customer#3 runs
// CHECK-NEXT: 1 customer#3 blocks in acquire desk {{.*}}log.sl:5
// CHECK-NEXT: 1 customer#3 delays 1.5 {{.*}}log.sl:6
// CHECK-NEXT: 2.5 customer#3 runs
// CHECK-NEXT: gone
// CHECK-NEXT: 2.5 customer#3 ends {{.*}}log.sl:3
// CHECK-NEXT: 4 customer#2 runs
// CHECK-NEXT: 4 customer#2 puts 1 into done {{.*}}log.sl:5
// CHECK-NEXT: 4 init#1 gets 1 from done {{.*}}log.sl:15
// CHECK-NEXT: 4 customer#2 wakes init#1
// CHECK-NEXT: 4 customer#2 releases desk {{.*}}log.sl:5
// CHECK-NEXT: 4 customer#2 ends {{.*}}log.sl:3
// CHECK-NEXT: 4 init#1 runs
// CHECK-NEXT: 4 init#1 ends {{.*}}log.sl:12
// CHECK-NEXT: exit 0

// WINDOW-NOT:  {{.+}}
// WINDOW:      2.5 customer#3 runs
// WINDOW-NEXT: gone
// WINDOW-NEXT: 2.5 customer#3 ends {{.*}}log.sl:3
// WINDOW-NEXT: exit 0
