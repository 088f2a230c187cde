// RUN: %simulate %s | %check
main() {
    channel<int> belt = channel(1);
    init { for (int i = 1; i <= 3; i++) { put(belt, i); print(now(), "put", i); } }
    always { #2 int item = get(belt); print(now(), "got", item); }
    init { #7 Terminate; }
}

// CHECK: 0 put 1
// CHECK-NEXT: 2 got 1
// CHECK-NEXT: 2 put 2
// CHECK-NEXT: 4 got 2
// CHECK-NEXT: 4 put 3
// CHECK-NEXT: 6 got 3
// CHECK-NEXT: exit 0
