// RUN: %simulate %s | %check
enum Kind { ping, pong, stop }
main() { init { Kind k; switch (k) { case ping { } case pong { } } } }

// CHECK: {{.*}}switch_misses_a_member.sl:3:{{.*}}stop{{.*}}
// CHECK: exit 1
