// A model's own copy of the runtime has no tests for what the model does not use.
// RUN: slang-llc %s --emit=llvm | FileCheck %s --check-prefix=PLAIN
// RUN: slang-llc %s --emit=llvm --trace | FileCheck %s --check-prefix=TRACE
// RUN: sed 's/#2;/wait until (in_use(desk) > 0);/' %s | slang-llc - --emit=llvm | FileCheck %s --check-prefix=WATCH
// RUN: sed 's/#2;/acquire(desk, priority=1) { }/' %s | slang-llc - --emit=llvm | FileCheck %s --check-prefix=RANK
// RUN: sed 's/#2;/set_capacity(desk, 0);/' %s | slang-llc - --emit=llvm | FileCheck %s --check-prefix=ODD

// PLAIN-NOT: {{@slrt_(observe|wake_watchers|queue_insert|withdraw|note_overtime|drop_hold|serve_any)}}
// TRACE: call {{.*}}@slrt_observe_component
// WATCH: call {{.*}}@slrt_wake_watchers
// RANK: call {{.*}}@slrt_queue_insert
// ODD: call {{.*}}@slrt_note_overtime
func void customer(resource desk) { acquire(desk) { #exponential(1); } }

main() {
    resource desk;
    always { #exponential(2) spawn customer(desk); }
    init { #2; }
}
