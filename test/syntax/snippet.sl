// A diagnostic shows the line and marks the place. Columns count characters, not bytes.
// RUN: %transcript slang-llc --check %s | %check --strict-whitespace

main() { init {
    print("é", 12abc);
} }
//      CHECK:{{.*}}snippet.sl:5:16: error: '12abc' is not a valid number
// CHECK-NEXT:    print("é", 12abc);
// CHECK-NEXT:               ^~~~~
// CHECK-NEXT:exit 1
