// RUN: slang-llc %s --emit=llvm | FileCheck %s
// RUN: slang-llc %s --emit=asm --cpu native | not grep -i fmadd

// A field is a plain load, a function parameter a direct call, and a loop over whole arrays loses its checks.
// CHECK: fmul <{{[0-9]+}} x double>
func void scale(float out[], float in[], func float f(float), object by) {
    for (int i = 0; i < len(out); i++) out[i] = f(in[i]) * by.factor + 1;
}
func float negated(float x) { return -x; }
param int n = 1000;
main() {
    init {
        float out[] = array(n, 0.0);
        scale(out, array(n + 1, random()), negated, object(float factor = random()));
        print(sum(out));
    }
}
