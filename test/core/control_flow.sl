// RUN: %simulate %s | %check
func int firstOver(int limit, int values[]) {
    for (int value : values) if (value > limit) return value;
    return -1;
}
main() {
    init {
        int i;
        for (;;) if (++i == 3) break;
        for;; { i++; if (i < 6) continue; break; }
        print(i);
        for (int i = 0; i < 3; i++) { int fresh; fresh += i; if (i == 1) continue; print(fresh); }
        if (false) if (true) print("inner"); else print("nearest else");
        { string i = "hidden"; print(i); }
        print(i, firstOver(2, [1, 3, 5]), firstOver(9, []));
        int growing[] = [1];
        for (float x : growing) if (x < 3) push(growing, int(x) + 1);
        print(growing);
        return 0;
        print("not reached");
    }
}

// CHECK: 6
// CHECK-NEXT: 0
// CHECK-NEXT: 2
// CHECK-NEXT: hidden
// CHECK-NEXT: 6 3 -1
// CHECK-NEXT: [1, 2, 3]
// CHECK-NEXT: exit 0
