// The words that the modelling layer added are all still names.
// RUN: %simulate %s | %check

func wait(int until) { print("wait", until); }
func int acquire(int try) { return try + 1; }
func int spawn(int case, int default = 10) { return case + default; }

main() {
    int select = 1;
    int map = 2;
    int channel[] = [3];
    int final = 4;
    int const = 5, param = 6, signal = 7, enum = 8, import = 9, interrupted = 10;
    init {
        int until = 11;
        wait(until);
        // CHECK: wait 11
        select = acquire(select);
        acquire(select);
        map < final;
        signal = spawn(default=1, case=const);
        channel[0] += param;
        #map print(select, signal, channel[0], enum + import + interrupted, now());
        // CHECK-NEXT: 2 6 9 27 2
    }
}
// CHECK-NEXT: {{.*}}warning: this has no effect: {{.*}}
// CHECK: exit 0
