// RUN: (%transcript slang-run %s --help; %transcript slang-run %s --set nurses=8 --set load=0 --set gap=1e300; \
// RUN:  %transcript slang-run %s --sweep nurses=7:9 --reps 2; %transcript slang-run %s --set load=nan; \
// RUN:  %transcript slang-run %s --set nurses=1) | %check
const int MOST = 8;
param int nurses = 3 in 1:MOST; // nurses on duty, "day" and night
param float load = 0.5 in 0:1,  /* of each */
            gap = 2 in 0.1:INFINITY;
param int beds = nurses - 2 in 0:INFINITY; param string site = "a//b";
main() { init { print(nurses, load, beds); } }
// CHECK:      int nurses = 3 in 1:8  // nurses on duty, "day" and night
// CHECK-NEXT: float load = 0.5 in 0:1  // of each
// CHECK-NEXT: float gap = 2 in 0.1:inf
// CHECK-NEXT: int beds = nurses - 2 in 0:inf
// CHECK-NEXT: string site = "a//b"
// CHECK:      8 0 6
// CHECK-NEXT: exit 0
// CHECK-NEXT: slang-run: error: --sweep: '9' is not a value for 'nurses', which has type 'int' and the range 1:8
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: --set: 'nan' is not a value for 'load', {{.*}}
// CHECK-NEXT: exit 2
// CHECK-NEXT: {{.*}}param_ranges.sl:8:18: error: the default of 'beds' is not in its range, 0:inf
// CHECK:      exit 3
