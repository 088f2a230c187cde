// RUN: slang-llc %s --emit=hir | %check
// Every wait but a plain delay or call is a select, and the effects are marked.
func bool enough(int n) { return n > 1; }
func void rest(int n) { #1 if (n > 0) rest(n - 1); }
// CHECK:      variable int stock [assigned] [watched]
// CHECK:      func bool enough(int n) [watched]
// CHECK:      func void rest(int n) [waits] [recursive]
main() {
    int stock;
    resource desk;
    init {
        // CHECK:      init [waits]
        wait until (enough(stock));
        // CHECK:      Select
        // CHECK-NEXT:   Case until
        // CHECK-NEXT:     Call enough : bool
        acquire(desk) { rest(stock++); }
        // CHECK:      Select
        // CHECK-NEXT:   Case call
        // CHECK-NEXT:     Builtin slrt_acquire : void [waits]
        // CHECK:          Block
        // CHECK-NEXT:       Evaluate
        // CHECK-NEXT:         Call rest : void [waits]
        // CHECK-NEXT:           n = Update + postfix : int
    }
    always { #1 }
    // CHECK:      always [waits] [isolated]
}
