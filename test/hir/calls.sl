// RUN: slang-llc %s --emit=hir | %check
// Arguments stand in the order of evaluation, and a function has a copy for each shape that it is passed.
func int size(object o, int scale = 2) { return o.n * scale; }
// CHECK:      func int size(object(int n) o, int scale)
// CHECK:      Field n : int
// CHECK:      func int size.2(object(int n, bool b) o, int scale)
main() {
    int log[];
    init {
        size(scale=3, o=object(int n = 1));
        // CHECK:      Call size : int
        // CHECK-NEXT:   scale = 3 : int
        // CHECK-NEXT:   o = NewObject : object(int n)
        // CHECK-NEXT:     n = 1 : int
        push(value=size(object(int n, bool b)), array=log);
        // CHECK:      Builtin slrt_array_push : void
        // CHECK-NEXT:   value = Call size.2 : int
        // CHECK:          scale = 2 : int
        // CHECK-NEXT:   array = Variable log : int[]
    }
}
