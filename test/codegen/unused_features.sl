// A model pays nothing for interrupts, conditions, traces or races unless it has them.
// RUN: slang-llc %s -O0 --emit=llvm | FileCheck %s --implicit-check-not=slrt_observe --implicit-check-not=slrt_touch --implicit-check-not=slrt_is_cancelled --implicit-check-not=slrt_delay_later
// RUN: slang-llc %s -O0 --emit=llvm --check-races | FileCheck %s --check-prefix=RACES
// CHECK: @slrt_delay_whole(
// RACES: call void @slrt_observe_access(
main() {
    int n;
    always { try { #1 n++; } interrupted { } }
}
