// RUN: %simulate %s | %check-all
// The clock rounds, so now() may be a hair past a time that was waited for. More than that is an error.
main() {
    init {
        float due = 2.0 / 3;
        #(due - now()) #(due - now()) print("on time");
        select { case #(due - now()) { print("in a select"); } }
        #1e8 #(-1.5e-8) print("by a float's last place");
    }
    init { #2e8 print("last"); #(-1e-6) }
}

// CHECK: on time
// CHECK-NEXT: in a select
// CHECK-NEXT: by a float's last place
// CHECK-NEXT: last
// CHECK-NEXT: {{.*}}: error: the delay is negative: -1e-06
// CHECK: exit 3
