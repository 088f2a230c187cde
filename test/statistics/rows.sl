// RUN: %host
// RUN: %t rows 9 | %check
// RUN: %t rows 1 | %check --check-prefix=REFUSED
// RUN: %t | %check --check-prefix=NONE --implicit-check-not=visits
enum Class { minor, major }
func int slow(int calls[]) { #1 calls[0]++; return calls[0]; }
func void leave(int calls[]) { emit("visits", id=slow(calls), wait=0.1 + 0.2, who="Lee, " + "A", class=major, ok=true); }
main() {
    int calls[] = [0];
    signal int s = 5;
    init {
        leave(calls);
        emit("visits", ok=false, class=minor, who="", wait=slow(calls), id=slow(calls));
        emit("others", big=9007199254740993, missing=mean(tally()), s=s);
        emit("ticks");
        result("calls", calls[0]);
    }
}
// CHECK: visits at 1: id=<1>1 wait=<0.30000000000000004>0.3 who=<Lee, A>nan class=<major>1 ok=<true>1
// CHECK-NEXT: visits at 3: id=<3>3 wait=<2>2 who=<>nan class=<minor>0 ok=<false>0
// CHECK-NEXT: others at 3: big=<9007199254740993>9.0072e+15 missing=<>nan s=<5>5
// CHECK-NEXT: ticks at 3:
// REFUSED: visits at 1: {{.*}}
// REFUSED-NEXT: stopped
// NONE: result calls 3
