// RUN: %simulate %s --until 3 --frames text --threads 2 | %check
func long churn(long x) { for (int i = 0; i < 300000; i++) x = (x * 31 + i) % 1000003; return x; }
main() {
    always { #1 show([int(churn(1) * 0), 1], 2); }
    always { #1 print(churn(2)); }
}

// CHECK: 01
// CHECK-EMPTY:
// CHECK-NEXT: 878703
// CHECK-NEXT: 01
// CHECK-EMPTY:
// CHECK-NEXT: 878703
// CHECK-NEXT: exit 0
