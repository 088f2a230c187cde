// A grant that is undone leaves the statistics, unless they have restarted since it was made.
// RUN: %simulate %s | %check
func void visit(resource desk) { acquire(desk) { #1; } }
func void undo(resource desk, bool restart) {
    acquire(desk);
    process visitor = spawn visit(desk);
    #2 release(desk);
    if (restart) reset_statistics();
    cancel(visitor);
    #1 print(metric(desk, "granted"), metric(desk, "abandoned"), metric(desk, "wait_mean"), metric(desk, "wait_p95"));
}
main() { init { undo(resource(), false); undo(resource(), true); } }
// CHECK: 1 1 0 0
// CHECK-NEXT: 0 0 nan nan
