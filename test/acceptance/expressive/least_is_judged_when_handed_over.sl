// RUN: %simulate %s | %check
main() {
    channel<float> marks;
    init { put(marks, 1); put(marks, 5); put(marks, 9); #6 print(get(marks, least=m => abs(m - now())), items(marks)); }
}

// CHECK: 5 [1, 9]
// CHECK-NEXT: exit 0
