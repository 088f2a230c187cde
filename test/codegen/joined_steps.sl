// A small model takes its usual steps in one loop of its own. The order is that of the runtime's loop, also among ties
// and with the classes that the loop leaves to the runtime.
// RUN: slang-llc %s -O0 --emit=llvm | FileCheck %s --check-prefix=JOINED
// RUN: slang-llc %s -O0 --emit=llvm --trace | FileCheck %s --check-prefix=APART
// RUN: slang-run %s -O2 | FileCheck %s --match-full-lines
// RUN: slang-run %s -O0 -g | FileCheck %s --match-full-lines

// JOINED-LABEL: define {{.*}}@slang.steps(
// JOINED: call void @slrt_take_step(
// JOINED: call {{.*}}@slrt_begin_usual_step(
// JOINED: call void @slang.sleeper.step(
// APART: define {{.*}}@slang.sleeper.step(
// APART-NOT: @slang.steps

func void sleeper(string name, float first, float second) {
    #first print(now(), name);
    #second spawn echo(name);
}

func void echo(string name) { print(now(), "echo", name); }

func void nested(int depth) {
    if (depth > 0) #1.25 nested(depth - 1);
    else print(now(), "bottom");
}

main() {
    init {
        spawn sleeper("a", 1.5, 3.5);
        spawn sleeper("b", 2.25, 2.75);
        spawn sleeper("c", 0.5, 5.0);
        spawn nested(3);
        #7 Terminate;
    }
    always { #3 print(now(), "pass"); }
}
// CHECK: 0.5 c
// CHECK-NEXT: 1.5 a
// CHECK-NEXT: 2.25 b
// CHECK-NEXT: 3 pass
// CHECK-NEXT: 3.75 bottom
// CHECK-NEXT: 5 echo a
// CHECK-NEXT: 5 echo b
// CHECK-NEXT: 5.5 echo c
// CHECK-NEXT: 6 pass
