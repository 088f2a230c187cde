// C's way to import.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

// CHECK: {{.*}}include.sl:[[@LINE+1]]:1: error: '#include' is not Slang; write 'import "file.sl";'
#include <queue.h>
main() { }
// CHECK: exit 1
