param int fault = 0;
enum Colour { red, green }
object Node(int value, Node next);
func int half(int n) { if (n % 2 == 0) return n / 2; }
func void nap() { #1; }
main() {
    int zero;
    int top = 2147483647;
    long wide = 9223372036854775807;
    resource r;
    level tank = level(10);
    map<string, int> m;
    process nobody;
    tally t;
    init {
        zero = 0;
        if (fault == 1) print(top * 2);
        if (fault == 2) print(-top - 2);
        if (fault == 3) print(-(-top - 1));
        if (fault == 4) print((-top - 1) / (zero - 1));
        if (fault == 5) wide++;
        if (fault == 6) print(1 % zero);
        if (fault == 7) print([1][zero - 1]);
        if (fault == 8) print([1][wide]);
        if (fault == 9) print(Node().next.value);
        if (fault == 10) print(int(top + 1.0));
        if (fault == 11) print(long(zero / 0.0));
        if (fault == 12) print(int(wide));
        if (fault == 13) { byte b; b--; }
        if (fault == 14) print(Colour(2));
        if (fault == 15) print(m["gauze"]);
        if (fault == 16) print(half(1));
        if (fault == 17) assert(zero > 0, "zero is " + string(zero));
        if (fault == 18) assert(zero > 0);
        if (fault == 19) #(zero - 1);
        if (fault == 20) #(zero / 0.0);
        if (fault == 21) #9e9 #9000000000;
        if (fault == 22) print(array(-1, 0));
        if (fault == 23) release(r);
        if (fault == 24) acquire(r, 0);
        if (fault == 25) acquire(r, priority=zero / 0.0);
        if (fault == 26) set_capacity(r, -1);
        if (fault == 27) get(tank, 11);
        if (fault == 28) put(tank, -1);
        if (fault == 29) level(1, initial=2);
        if (fault == 30) channel(-1);
        if (fault == 31) join(nobody);
        if (fault == 32) join(self());
        if (fault == 33) record(t, zero / 0.0);
        if (fault == 34) print(quantile(t, 95));
        if (fault == 35) for (int i = 0; i < 2; i++) tally(name="twice");
        if (fault == 36) tally(name="t");
    }
    final { if (fault == 37) self(); }
}
