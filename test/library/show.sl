// RUN: %simulate %s --frames text | %check
main() {
    init {
        show([0, 1, 2, 3, 10, 11], 3);
        byte[] cells = [1, 0];
        show(cells, width=1, cell_size=4, seconds=0.5);
        // CHECK: 012
        // CHECK-NEXT: 3ab
        // CHECK-EMPTY:
        // CHECK-NEXT: 1
        // CHECK-NEXT: 0
        // CHECK-EMPTY:
        // CHECK-NEXT: {{.*}}show.sl:[[@LINE+1]]:9: error: cannot show cell 1: it is -4, but must be 0 or more
        show([0, -4], 2);
    }
}
// CHECK: exit 3
