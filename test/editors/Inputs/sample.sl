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
param int staff = 1_000 in -0b1_01:0xff_ff; const schedule DAY = schedule([1_0.2_5]);
switch (~a ^ b >>> 2) { case 1, 2 { } case -1 { } case "a" { } case red { } }
do { jobs.sort(key=j => j.due); x <<= 1; } while (o != null);
select { for (resource r : desks) case use(r, 2) { result("n", metric(r, "granted")); } }
int in = do + switch(2) - case - o.null; for (int in : ins) null = 1;
