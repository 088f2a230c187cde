// RUN: %simulate %s | %check
// RUN: slang-llc %s --emit=slang | slang-run - | FileCheck %s --check-prefix=PRINTED
enum Ward { icu, general, day }
enum Shift { day, night }
object switch(int ports);
const int LIMIT = 1 << 4;
func int beds(Ward w) { switch (w) { case icu { return 4; } case general, day { return 20; } } }
func int once() { do { return 1; } while (true); }
main() {
    init {
        for (int n : [-LIMIT, 0, 1, 2, LIMIT, 3]) {
            switch (n) {
                default { print("other", n); }
                case 0 { continue; }
                case -LIMIT, 1, { #1 print("first", n); }
                case LIMIT { break; }
            }
        }
        // CHECK: first -16
        // CHECK-NEXT: first 1
        // CHECK-NEXT: other 2
        switch ("b" + "c") { case "b" { } case "bc" { print("text"); } }
        // CHECK-NEXT: text
        int do = 0;
        do { if (++do < 3) continue; print(do); } while (do < 4);
        // CHECK-NEXT: 3
        // CHECK-NEXT: 4
        Shift s = day;
        switch big = switch(48);
        map<Ward, int> taken;
        for (Ward w : Ward) taken[w] = beds(w);
        remove(taken, general);
        Ward[] order = [day, icu];
        push(order, now() > 0 ? day : icu);
        for (Ward w : taken) print(w, taken[w], w == day, Ward(string(w)));
        // CHECK-NEXT: icu 4 0 icu
        // CHECK-NEXT: day 20 1 day
        print(s, beds(day), order, len(Shift), big.ports, once());
        // CHECK-NEXT: day 20 [day, icu, day] 2 48 1
        // PRINTED: day 20 [day, icu, day] 2 48 1
    }
}
// CHECK-NEXT: exit 0
