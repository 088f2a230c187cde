// RUN: slang-llc %s --emit=exe -o %t
// RUN: (%transcript %t --log; %transcript %t --trace out.json; %transcript %t --check-races; \
// RUN:  %transcript %t --trace out.csv; %transcript %t --animate out.html) | %check
// Waveforms need nothing built in.
// RUN: %t --trace %t.vcd && FileCheck %s --check-prefix=VCD < %t.vcd
main() {
    int n = 1;
    init { #2 n = 6; }
}
// CHECK:      {{.*}}: error: --log needs a model compiled with slang-llc --trace
// CHECK-NEXT: exit 2
// CHECK-NEXT: {{.*}}: error: --trace 'out.json' needs a model compiled with slang-llc --trace
// CHECK-NEXT: exit 2
// CHECK-NEXT: {{.*}}: error: --check-races needs a model compiled with slang-llc --check-races
// CHECK-NEXT: exit 2
// CHECK-NEXT: {{.*}}: error: --trace 'out.csv' needs a model compiled with slang-llc --trace
// CHECK-NEXT: exit 2
// CHECK-NEXT: {{.*}}: error: --animate needs a model compiled with slang-llc --trace
// CHECK-NEXT: exit 2

// VCD:      $var integer 32 a n $end
// VCD:      b1 a
// VCD:      #2000000000
// VCD-NEXT: b110 a
