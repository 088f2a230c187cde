// RUN: %simulate %s | %check
main() { init { print(read_numbers("Inputs/stays.csv", "knee", skip_missing=true)); } }
// CHECK: [4]
// CHECK-NEXT: exit 0
