// RUN: rm -rf %t && mkdir %t && cd %t
// An object file is the default, and links as the manual says.
// RUN: slang-llc %s && g++ emit.o -L%build/lib -lslangsim_main -lslangsim -pthread -o linked && ./linked | FileCheck %s
// RUN: slang-llc %s --emit=exe -O1 && ./emit | FileCheck %s
// RUN: slang-llc %s --emit=asm -O3 > emit.s && g++ emit.s -L%build/lib -lslangsim_main -lslangsim -pthread -o assembled && ./assembled | FileCheck %s
// RUN: slang-llc %s --emit=llvm -o emit.ll && llvm-as emit.ll
// RUN: slang-llc %s --emit=slang | slang-run - | FileCheck %s
// RUN: slang-llc %s --emit=ast | FileCheck %s --check-prefix=TREE
// RUN: slang-llc - --symbol clinic -g < %s && llvm-nm --extern-only --defined-only model.o | FileCheck %s --check-prefix=SYMBOL
// RUN: rm * && slang-llc %s --check && test -z "$(ls)"
// The JIT needs no other program, and an executable no LLVM.
// RUN: env PATH=/nonexistent %build/bin/slang-run %s -g | FileCheck %s
// RUN: slang-llc %s --emit=exe && ldd emit | not grep -i llvm
main() { init { #1.5 print("at", now()); } }
// CHECK: at 1.5
// TREE: Delay
// SYMBOL: {{^[0-9a-f]+ [DR] clinic$}}
// SYMBOL-NOT: {{.}}
