// A string grows where it is only if nothing else can see it.
// RUN: %simulate %s | %check
object Log(string text);
// Short strings are always copied.
const string PAD = repeat(" ", 1100);

func string longer(string s) { s += "!"; s += "!"; return s; }
func string steal(Log from, Log to) { to.text = from.text; from.text = "other"; return "x"; }
func string bare(string text) { return replace(text, PAD, ""); }

main() {
    signal string wire = PAD;
    init {
        string s;
        string[] versions;
        map<string, int> seen;
        for (int i = 0; i < 300; i++) {
            s += string(i % 10);
            if (i % 7 == 0) push(versions, s);
            if (i % 11 == 0) seen[s] = i;
        }
        bool intact = true;
        for (int k = 0; k < len(versions); k++) intact = intact && versions[k] == substring(s, 0, 7 * k + 1);
        for (string key : keys(seen)) intact = intact && len(key) == seen[key] + 1;
        print(intact, s == repeat("0123456789", 30));
        // CHECK: 1 1

        s = PAD + "a";
        s += "b";
        s += "";
        s += "c";
        print(bare(format("%s %s %s %s", s, (s += "d"), longer(s), s)));
        // CHECK-NEXT: abc abcd abcd!! abcd
        s += s;
        s = s + "-" + s;
        print(bare(s));
        // CHECK-NEXT: abcdabcd-abcdabcd

        Log all = Log(PAD + "a");
        Log kept = Log();
        all.text += "b";
        all.text += "c";
        all.text += steal(all, kept);
        print(bare(all.text), bare(kept.text));
        // CHECK-NEXT: abcx abc
        all.text += "y";
        all.text = all.text + "z" + steal(all, kept);
        print(bare(all.text), bare(kept.text));
        // CHECK-NEXT: abcxyzx abcxy

        Log log = Log(PAD);
        string[] parts = [PAD, ""];
        map<int, string> keyed;
        keyed[0] = PAD;
        for (int i = 0; i < 4; i++) {
            log.text += string(i);
            parts[0] = parts[0] + string(i);
            parts[1] = parts[0] + "?";
            keyed[0] += string(i);
            keyed[1] = keyed[0] + "?";
            wire = wire + string(i);
            #1;
        }
        print(bare(format("%s %s %s %s", log, parts, keyed, wire)));
        // CHECK-NEXT: Log(text=0123) [0123, 0123?] {0: 0123, 1: 0123?} 0123
    }
}
// CHECK-NEXT: exit 0
