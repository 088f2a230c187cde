// RUN: slang-llc %s --emit=hir | %check
// An expected type reaches the innermost parts, so each is converted once and straight to its end.
const int size = 4 * 256;
// CHECK:      const int size
// CHECK-NEXT:   1024 : int
main() {
    int i;
    long l;
    signal int s;
    float mixed[] = [i, l, 2];
    // CHECK:      variable float[] mixed
    // CHECK-NEXT:   NewArray : float[]
    // CHECK-NEXT:     Convert : float
    // CHECK-NEXT:       Variable i : int
    // CHECK-NEXT:     Convert : float
    // CHECK-NEXT:       Variable l : long
    // CHECK-NEXT:     2 : float
    float chosen = i > 0 ? s : l;
    // CHECK:      variable float chosen
    // CHECK-NEXT:   Conditional : float
    // CHECK-NEXT:     Binary > : bool
    // CHECK-NEXT:       Variable i : int
    // CHECK-NEXT:       0 : int
    // CHECK-NEXT:     Convert : float
    // CHECK-NEXT:       SignalValue : int
    // CHECK-NEXT:         Variable s : signal int
    // CHECK-NEXT:     Convert : float
    // CHECK-NEXT:       Variable l : long
    signal int bus[] = [s, 7];
    // CHECK:      variable signal int[] bus
    // CHECK-NEXT:   NewArray : signal int[]
    // CHECK-NEXT:     Variable s : signal int
    // CHECK-NEXT:     NewSignal for bus[1] : signal int
    // CHECK-NEXT:       7 : int
}
