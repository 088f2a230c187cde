// RUN: slang-llc %s -g -O0 --emit=exe -o %t
// RUN: sed -n 's|^ *// GDB: ||p' %s > %t.gdb
// RUN: gdb -nx -batch -iex 'set debuginfod enabled off' -x %t.gdb %t 2>&1 | FileCheck %s
func int square(int n) {
    int result = n * n;
    return result;
}

func void serve(int id, float size) {
    long before = 5000000000 + id;
    #size;
    bool late = now() > 1.0;
    print(id, before, late);
}

main() {
    int served = 40, sizes[] = [7, 8];
    init {
        int local = square(3);
        #1 served++;
        serve(local, 2.5);
    }
}
// GDB: break gdb.sl:6
// GDB: break gdb.sl:21
// GDB: break gdb.sl:13
// GDB: run
// GDB: print result
// GDB: backtrace 2
// CHECK: Breakpoint 1, {{.*}}square{{.*}} (n=3) at {{.*}}gdb.sl:6
// CHECK: return result;
// CHECK: $1 = 9
// CHECK: #1 {{.*}}init{{.*}} at {{.*}}gdb.sl:19

// After a delay: a thread's local, and a variable of main.
// GDB: continue
// GDB: print local
// GDB: print served
// GDB: print *sizes.elements@sizes.length
// CHECK: Breakpoint 2{{.*}} at {{.*}}gdb.sl:21
// CHECK: $2 = 9
// CHECK: $3 = 41
// CHECK: $4 = {7, 8}

// After a delay inside a function.
// GDB: continue
// GDB: print id
// GDB: print size
// GDB: print before
// GDB: print late
// CHECK: Breakpoint 3{{.*}}serve{{.*}} at {{.*}}gdb.sl:13
// CHECK: $5 = 9
// CHECK: $6 = 2.5
// CHECK: $7 = 5000000009
// CHECK: $8 = true

// GDB: continue
// CHECK: 9 5000000009 1
// CHECK: exited normally
