// RUN: %simulate %s | %check
func void g(resource r, func void acquire(resource)) { acquire(r) { } }
main() { resource r; init { g(r, release); } }

// CHECK: {{.*}}parameter_called_acquire.sl:2:{{.*}}
// CHECK: exit 1
