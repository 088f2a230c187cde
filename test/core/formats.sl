// RUN: %simulate %s | %check
const string ROW = "%-4s|%5.1f|%03d|%x|%c|%%\n";
main() {
    init {
        printf(ROW, "ab", 2, 7, -1, 65);
        print(format("%ld %s %s %d %g %e", 3000000000, true, [1.5], false, 0.1, 100), "tab\there \"quoted\"");
        print();
        print(1, "two", 3.5);
        // An array is shown as it is once all the arguments are evaluated, by both.
        int a[] = [1];
        printf("%s %d\n", a, ++a[0]);
        print(a, ++a[0]);
    }
}

// CHECK: ab | 2.0|007|ffffffff|A|%
// CHECK-NEXT: 3000000000 true [1.5] 0 0.1 1.000000e+02 tab here "quoted"
// CHECK-EMPTY:
// CHECK-NEXT: 1 two 3.5
// CHECK-NEXT: [2] 2
// CHECK-NEXT: [3] 3
// CHECK-NEXT: exit 0
