// A run that has nothing left to do before --until says what its statistics cover.
// RUN: %simulate %s --warmup 20 --until 480 --stats | %check
// CHECK: room.utilization 1
// CHECK: slang-run: warning: nothing was left to happen after time 120, so the statistics cover 20 to 120, not to --until 480; to measure to the end, add 'init { #480; }' to main
// CHECK-NEXT: exit 0

// The remedy works.
// RUN: sed 's/^    resource room;/& init { #480; }/' %s > %t.sl
// RUN: slang-run %t.sl --until 480 --stats 2>&1 | %check --check-prefix=WHOLE --implicit-check-not='{{.*warning.*}}'
// WHOLE: room.utilization 0.25

// An experiment says it once, whenever its replications end.
// RUN: slang-run %s --until 480 --reps 9 --sweep stay=0.5,77.25 2>&1 > /dev/null | %check --check-prefix=ONCE
// ONCE: slang-run: warning: nothing was left to happen after time 0.5, {{.*}}
// ONCE-NEXT: slang-run: note: this happened in 18 of 18 replications, {{.*}}
// ONCE-EMPTY:

// Nothing is said without metrics or an end time, or if the model chose its end.
// RUN: slang-run %s --until 480 2>&1 | not grep warning
// RUN: slang-run %s --stats 2>&1 | not grep warning
// RUN: slang-run %s --until 120 --stats 2>&1 | not grep warning
// RUN: slang-run %s --until 480 --stats --set stops=true 2>&1 | not grep warning
// RUN: echo 'main() { init { #1; } }' | slang-run - --until 9 --stats 2>&1 | not grep warning
param float stay = 120;
param bool stops = false;

main() {
    resource room;
    init { acquire(room) { #stay; } if (stops) Terminate; }
}
