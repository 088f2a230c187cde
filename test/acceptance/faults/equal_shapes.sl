// RUN: %simulate %s | %check
object P(int x);
func object make() { return P(1); }
main() { init { object a = object(object inner = make()); a = object(object inner = P(2)); print(a.inner.x); } }

// CHECK: 2
// CHECK-NEXT: exit 0
