// A string grows where it is only if nothing else can see it.
// RUN: %simulate %s | %check
object Log(string text);
func string longer(string s) { s += "!"; return s; }
func string steal(Log from, Log to) { to.text = from.text; from.text = "other"; return "x"; }
main() {
    signal string wire;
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

        s = "a";
        s += "b";
        s += "c";
        print(s, (s += "d"), longer(s), s);
        // CHECK-NEXT: abc abcd abcd! abcd
        s += s;
        s = s + "-" + s;
        print(s);
        // CHECK-NEXT: abcdabcd-abcdabcd

        Log all = Log("a");
        Log kept = Log();
        all.text += "b";
        all.text += "c";
        all.text += steal(all, kept);
        print(all.text, kept.text);
        // CHECK-NEXT: abcx abc
        all.text = all.text + "y" + steal(all, kept);
        print(all.text, kept.text);
        // CHECK-NEXT: abcxyx abcx

        Log log = Log();
        string[] parts = ["", ""];
        map<int, string> keyed;
        for (int i = 0; i < 4; i++) {
            log.text += string(i);
            parts[0] = parts[0] + string(i);
            parts[1] = parts[0] + "?";
            keyed[0] += string(i);
            keyed[1] = keyed[0] + "?";
            wire = wire + string(i);
            #1;
        }
        print(log, parts, keyed, wire);
        // CHECK-NEXT: Log(text=0123) [0123, 0123?] {0: 0123, 1: 0123?} 0123
    }
}
// CHECK-NEXT: exit 0
