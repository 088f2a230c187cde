// RUN: %simulate %s --step-limit 5000 --set trap=1 | %check --check-prefixes=CHECK,HINT
// RUN: %simulate %s --step-limit 50 --set trap=2 | %check --check-prefixes=CHECK,HINT
// RUN: %simulate %s --step-limit 5000 --set trap=3 | %check --implicit-check-not="{{.*}}tick{{.*}}"
param int trap = 1;
main() {
    init {
        float t = trap / 3.0;
        while (trap == 1 && now() < t || trap == 2 && now() != t) #(t - now());
        #1e-12 while (true) #0;
    }
}

// CHECK: {{.*}}: error: time has stopped advancing: {{.*}}
// HINT: {{.*}}spinning_on_a_deadline.sl:8:{{[0-9]+}}: note: this delay is less than the clock's tick of 1e-09 and takes no time, so now() may never reach the time that a loop waits for; in place of such a loop write 'if (now() < t) #(t - now());'
// CHECK: exit 3
