// Isolated threads on other cores see the same settings.
// RUN: slang-run %s --replication 3 --warmup 0.5 --threads 2 | %check
func float busy() { float total = 0; for (int i = 0; i < 200000; i++) total += sqrt(i); return total; }
main() {
    init { float a = 0; for (int i = 0; i < 20; i++) { #1 if (busy() > 0) a += replication(); } print(a); }
    init { float b = 0; for (int i = 0; i < 20; i++) { #1 if (busy() > 0) b += warmup_time(); } print(b); }
}
// CHECK: 60
// CHECK-NEXT: 10
