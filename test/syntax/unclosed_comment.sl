// The rest of the file is in the comment, and gets no errors.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    // CHECK: {{.*}}unclosed_comment.sl:[[@LINE+1]]:12: error: this comment is never closed
    init { /* no end
        print(1);
    }
}
// CHECK: exit 1
