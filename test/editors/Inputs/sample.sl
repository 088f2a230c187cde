import "parts.sl"; // if "x"
enum Kind { a1 } /* while
still */ param long n = 0xff + 1.5e-3 * .5;
func void f(signal bool s, channel<process> c, tally[] t, object o) {
    const string text = "a\n\"\q // b";
    for (int i; true; ) if (false) break; else continue;
    while (s) #2 return;
    wait until (s); acquire(r) { }
    try { spawn g(); } interrupted (string why) { Terminate; }
    select { case #1 { } default { } }
}
main() { init { } always { } final { float x; map<int, byte> m; } }
select = wait(until) + final - event * x1 / o.break;
