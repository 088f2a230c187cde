// RUN: %simulate %s | %check-all
func bool odd(int x) { return x % 2 == 1; }
func void take(channel<int> c) { try { get(c); } interrupted { } }
func void take_odd(channel<int> c) { try { get(c, where=odd); } interrupted { } }
func void give(channel<int> c, int x) { try { put(c, x); } interrupted { } }
func int[] drained(channel<int> c) { int[] all; while (len(c) > 0) push(all, get(c)); return all; }

main() {
    init {
        channel<int> c;
        process[] getters;
        for (int i = 0; i < 20; i++) push(getters, spawn take(c));
        #1 for (int i = 0; i < 22; i++) put(c, i);
        for (int i = 0; i < 20; i++) interrupt(getters[i * 7 % 20]);
        print(drained(c));

        process choosy = spawn take_odd(c);
        #1 put(c, 2); put(c, 3); put(c, 4); put(c, 6, priority=1);
        cancel(choosy);
        print(drained(c));

        c = channel(3);
        for (int i = 0; i < 3; i++) put(c, 0);
        process[] putters;
        for (int i = 1; i <= 4; i++) push(putters, spawn give(c, i));
        #1 for (int i = 0; i < 3; i++) get(c);
        interrupt(putters[1]);
        print(drained(c));
    }
}

// CHECK: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21]
// CHECK-NEXT: [6, 2, 3, 4]
// CHECK-NEXT: [1, 3, 4]
// CHECK-NEXT: exit 0
