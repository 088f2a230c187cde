// RUN: %simulate %s --overflow=wrap | %check
main() { int top = 2147483647; init { print(top + 1); } }

// CHECK: -2147483648
// CHECK-NEXT: exit 0
