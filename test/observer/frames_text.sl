// RUN: %simulate %s --frames text | %check
// RUN: %transcript slang-run %s --frames none | %check --check-prefix=NONE
// Text is the default where there is neither a display nor a terminal.
// RUN: slang-run %s --frames text > %t && slang-run %s | diff - %t
main() {
    init {
        print("before");
        show([0, 9, 10, 35], 2);
        show([36, 1, 1000], 3);
        show([77], 1);
        print("after");
    }
}
// CHECK:      before
// CHECK-NEXT: 09
// CHECK-NEXT: az
// CHECK-EMPTY:
// CHECK-NEXT: #1#
// CHECK-EMPTY:
// CHECK-NEXT: #
// CHECK-EMPTY:
// CHECK-NEXT: after
// CHECK-NEXT: slang-run: warning: show was given the cell value 1000, but all values above 35 look alike: grey, or '#' in text
// CHECK-NEXT: exit 0

// NONE:      before
// NONE-NEXT: after
// NONE-NEXT: exit 0
