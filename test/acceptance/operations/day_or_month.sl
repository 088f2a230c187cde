// RUN: %simulate %s | %check
main() { init { print(read_numbers("Inputs/day_or_month.csv", "arrived", time_unit="days")); } }
// CHECK: {{.*}}in row 2, {{.*}}day_first{{.*}}
// CHECK: exit 3
