// RUN: %simulate %s --set nurses=9 | %check
param int nurses = 3 in 1:8; // nurses on duty
main() { init { print(nurses); } }

// CHECK: {{.*}}nurses{{.*}}
// CHECK: exit 2
