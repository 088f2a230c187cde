// Only those who can be interrupted track their delays: a process with a handle, or with a hold that can be evicted.
// RUN: slang-llc %s -O0 --emit=llvm > %t
// RUN: for name in spawned introduced holder helper; do \
// RUN:   sed -n "/^define.*[.]$name\>[^.]/,/^}/p" %t | grep -q slrt_delay_later || exit 1; done
// RUN: sed -n "/^define.*[.]anonymous\>[^.]/,/^}/p" %t | FileCheck %s --implicit-check-not=slrt_delay_later
// CHECK: call {{.*}}@slrt_delay_float

func void helper() { #exponential(1); }
func void spawned() { #exponential(1) helper(); }
func void sign(process list[]) { push(list, self()); }
func void introduced(process list[]) { sign(list); #exponential(1); }
func void take(resource desk) { acquire(desk, priority=1, preempt=true); }
func void holder(resource desk) { take(desk); #exponential(1); }
func void anonymous() { #exponential(1); }

main() {
    resource desk;
    process list[];
    init {
        push(list, spawn spawned());
        spawn introduced(list);
        spawn holder(desk);
        spawn anonymous();
        cancel(list[0]);
    }
}
