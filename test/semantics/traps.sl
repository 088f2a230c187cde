// RUN: %transcript slang-llc --check %s | %check-all
param int per_hour = 25;
const int CYCLE = 10;
enum Ward { icu, general }
object Machine(int id, stream failures);
func bool dealt(int n) { int[] cards = [1, 2, n]; shuffle(cards); return cards[0] == 1; }
main() {
    int a = 7, b = 2;
    float setup, run;
    tally t;
    signal int q;
    init {
        // CHECK: {{.*}}:[[@LINE+1]]:22: warning: this division of integers drops its remainder before it becomes a float; write 'float(60) / per_hour', or 'int(60 / per_hour)' if that is meant
        #exponential(60 / per_hour);
        // CHECK: {{.*}}:[[@LINE+1]]:26: warning: this division {{.*}} becomes a float; {{.*}}
        record(t, 1 - -((a / b) * 100));
        // CHECK: {{.*}}:[[@LINE+1]]:17: warning: this division {{.*}} becomes a delay; {{.*}}
        #max(1, a / b);
        // CHECK: {{.*}}:[[@LINE+1]]:15: warning: this division {{.*}} write 'float(1) / 2', {{.*}}
        run = 1 / 2 * setup;
        // CHECK: {{.*}}:[[@LINE+1]]:21: warning: this division {{.*}}
        run = float(a / b);
        // CHECK: {{.*}}:[[@LINE+1]]:29: warning: this division {{.*}}
        run = a > 0 ? 0.5 : a / b;
        run = int(a / b) + CYCLE / 2 + a / 60 % 24 + a / 1 + float(a) / b;
        #(CYCLE / 5) a = a / b;
    }
    init {
        // CHECK: {{.*}}:[[@LINE+1]]:16: warning: this has no effect: the delay ends before it, so write '#(setup + run)'
        #setup + run;
        // CHECK: {{.*}}:[[@LINE+1]]:16: warning: this has no effect: the delay ends before it, so write '#(setup - exponential(2))'
        #setup - exponential(2);
        // CHECK: {{.*}}:[[@LINE+1]]:16: warning: this has no effect: the delay ends before it, so write '#(setup + exponential(2))'
        #setup + exponential(2);
        // CHECK: {{.*}}:[[@LINE+1]]:9: warning: this has no effect: '<=' compares, so write 'q = ...' to assign
        q <= q + 1;
        // CHECK: {{.*}}:[[@LINE+1]]:9: warning: this has no effect: '==' compares, so write 'a = ...' to assign
        a == 1;
        // CHECK: {{.*}}:[[@LINE+1]]:9: warning: this has no effect: its value is not used, so assign it to something, or remove it
        upper("text");
        // CHECK: {{.*}}:[[@LINE+1]]:23: warning: this has no effect: {{.*}}
        for (; a < 3; a + 1) { }
        a > 0 && dealt(a);
        exponential(1);
    }
    init {
        Ward ward;
        int icu = 4;
        // CHECK: {{.*}}:[[@LINE+1]]:23: warning: 'icu' is a variable here, which hides the member of 'Ward'; write 'Ward.icu' for that, or rename the variable
        print(ward == icu, ward == Ward.icu, icu == a);
        // CHECK: {{.*}}:[[@LINE+1]]:15: warning: all objects that leave out 'failures' share one stream; give each its own, as in 'failures=stream("failures " + string(id))'
        print(Machine(1), Machine(2, stream("two")));
        // CHECK: {{.*}}:[[@LINE+1]]:15: warning: all objects that leave out 'luck' {{.*}}
        print(object(stream luck));
        // CHECK: {{.*}}:[[@LINE+1]]:21: warning: the condition of 'wait until' draws random numbers each time that it is evaluated, which changes all later draws; shuffle outside it
        wait until (dealt(a));
    }
}
// CHECK: exit 0
