// A tally or a gauge of 20 values takes under 1 KB.
// RUN: slang-llc %s -o %t.o
// RUN: %cc -I%root/runtime/include %S/Inputs/memory_host.c %t.o %build/lib/libslangsim.a -lm -o %t
// RUN: test $(%t tallies 1000) -le $(( $(%t tallies 0) + 1000 * 1000 ))
// RUN: test $(%t gauges 1000) -le $(( $(%t gauges 0) + 1000 * 1000 ))
param int tallies = 0;
param int gauges = 0;
main() {
    tally[] counted = array(tallies, tally());
    gauge[] timed = array(gauges, gauge());
    init {
        for (int k = 0; k < 20; k++) {
            for (tally t : counted) record(t, exponential(1));
            for (gauge g : timed) record(g, normal(0, 100));
            #1;
        }
    }
}
