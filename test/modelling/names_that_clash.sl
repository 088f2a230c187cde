// RUN: %simulate %s --set early=waits | %check-all --check-prefix=EARLY
// RUN: %simulate %s --set late=waits | %check-all --check-prefix=LATE
// RUN: %simulate %s --set early=other --set late=waits | %check-all --check-prefix=LATE
// RUN: %simulate %s --set late=replaced | %check-all --check-prefix=END
// RUN: %simulate %s --set late=replaced --set adopt=true | %check-all --check-prefix=FINE
// A clash is reported as soon as it is certain. A variable that is assigned to may yet hold the named thing itself.
param string early = "";
param string late = "";
param bool adopt = false;
main() {
    tally waits, replaced;
    tally first = tally(name=early);
    init { print("started"); #1 tally made = tally(name=late); if (adopt) replaced = made; #1 print("done"); }
}

// EARLY-NOT: started
// EARLY: {{.*}}:11:11: error: the name 'waits' is already used in the statistics; give each thing a name of its own
// EARLY: {{.*}}note: at time 0
// EARLY: exit 3
// LATE: started
// LATE-NEXT: {{.*}}:13:46: error: the name 'waits' is already used in the statistics; {{.*}}
// LATE: exit 3
// END: done
// END-NEXT: {{.*}}: error: the name 'replaced' is already used in the statistics; {{.*}}
// END: exit 3
// FINE: done
// FINE-NEXT: exit 0
