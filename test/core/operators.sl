// RUN: %simulate %s | %check
func bool said(string word, bool value) { print(word); return value; }
func int next(object counter) { return ++counter.n; }
main() {
    init {
        print(2 + 3 * 4, (2 + 3) * 4, 7 - 2 - 1, 7 % -2, -7 % 2, 7.5 % 2, 1 / 2, 1 / 2.0);
        print(1 < 2 == true, !false & true, (true | false) & false, true || false && false);
        print(said("a", false) & said("b", true), said("c", true) || said("d", true));
        print("ab" < "b", "a" + "b" == "ab", "" == "" + "", 1 > 2 ? 1 : 2.5);
        int i = 5;
        print(i++, ++i, i--, --i, (i += 3), (i -= 1), (i *= 2), (i /= 4), (i %= 2));
        int a; int b;
        a = b = 7;
        print(a, b, a + (a = 1) + a);
        object counter = object(int n);
        print(next(counter) - next(counter) * next(counter));
        string s = "x";
        s += s += "y";
        float f = 0.5;
        f++;
        print(s, f, 0.0 / 0.0 == 0.0 / 0.0, 0.0 / 0.0 != 0.0 / 0.0, 1.0 / 0.0);
    }
}

// CHECK: 14 20 4 1 -1 1.5 0 0.5
// CHECK-NEXT: 1 1 0 1
// CHECK-NEXT: a
// CHECK-NEXT: c
// CHECK-NEXT: 0 1
// CHECK-NEXT: 1 1 1 2.5
// CHECK-NEXT: 5 7 7 5 8 7 14 3 1
// CHECK-NEXT: 7 7 9
// CHECK-NEXT: -5
// CHECK-NEXT: xxy 1.5 0 1 inf
// CHECK-NEXT: exit 0
