// RUN: %simulate %s | %check
main() {
    init {
        map<string, int> stock;
        stock["nuts"] = 1;
        stock[""] = 2;
        stock["bolts"] = 3;
        stock["nu" + lower("TS")] = 4;
        print(stock, len(stock), keys(stock), values(stock));
        // CHECK: {nuts: 4, : 2, bolts: 3} 3 [nuts, , bolts] [4, 2, 3]
        map<string, int> before = copy(stock);
        remove(stock, "nuts");
        remove(stock, "never there");
        print(has(stock, "nuts"), has(stock, ""), get(stock, "nuts", -1), get(stock, "bolts", -1));
        // CHECK-NEXT: 0 1 -1 3
        stock["nuts"] = 5;
        print(stock);
        // CHECK-NEXT: {: 2, bolts: 3, nuts: 5}
        clear(stock);
        print(stock, before);
        // CHECK-NEXT: {} {nuts: 4, : 2, bolts: 3}

        map<long, float[]> samples;
        samples[-1] = [0.5];
        samples[4294967295] = [1.5];
        push(samples[-1], 2);
        print(samples);
        // CHECK-NEXT: {-1: [0.5, 2], 4294967295: [1.5]}
    }
}
// CHECK-NEXT: exit 0
