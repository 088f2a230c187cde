// RUN: %simulate %s --warmup 10 --until 20 | %check
main() { tally out; always { #4 record(out, 1); } final { print(count(out) / (now() - warmup_time())); } }

// CHECK: 0.2
// CHECK-NEXT: exit 0
