// RUN: %transcript slang-llc --check %s | %check-all
main() {
    init { int whole = 2.5; }
}

// CHECK: {{.*}}narrowing.sl:3:24: error: the value of 'whole' must be 'int', but is 'float', which may not fit; write 'int(...)' to convert it
// CHECK: exit 1
