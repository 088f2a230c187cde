// RUN: %simulate %s | %check
main() {
    init {
        // Windows line ends and code page, an empty line, and no end to the last.
        for (string line : read_lines("Inputs/lines.txt")) print("<" + line + ">");
        // CHECK: <one>
        // CHECK-NEXT: <>
        // CHECK-NEXT: <café, two>
        // CHECK-NEXT: {{.*}}read_lines.sl:[[@LINE+1]]:9: error: cannot read 'absent.txt': there is no such file in the working directory or beside the model
        read_lines("absent.txt");
        // CHECK: exit 3
    }
}
