// A run is never early, whatever the load on the machine. The unit tests cover drift, with a clock of their own.
// RUN: slang-llc %s --emit=exe -o %t
// RUN: start=$(date +%%s%%N) && %t --until 10 --realtime 0.05 > %t.out && test $(($(date +%%s%%N) - start)) -ge 500000000
// RUN: %t --until 10 | diff - %t.out
// No machine draws 150 million numbers in a tenth of a second.
// RUN: %transcript %t --until 1000000 --realtime 1e-9 --set work=1500 | %check
param int work = 0;
main() {
    float x;
    always { for (int i = 0; i < work && now() < 100000; i++) x += sqrt(random()); #1; }
    final { print(now()); }
}
// CHECK:      realtime.sl.tmp: warning: the model cannot keep up with --realtime 1e-09 at time {{[0-9]+}}; it runs at full speed until it catches up
// CHECK-NEXT: 1e+06
// CHECK-NEXT: exit 0
