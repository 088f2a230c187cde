// RUN: %simulate %s | %check
main() {
    channel<int> line = channel(0);
    init { put(line, 7); print("handed over", now()); }
    init { #3 print("took", get(line)); }
}

// CHECK: took 7
// CHECK-NEXT: handed over 3
// CHECK-NEXT: exit 0
