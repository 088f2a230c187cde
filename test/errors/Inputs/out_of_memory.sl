main() {
    channel<string> backlog;
    init { print("kept"); }
    always { put(backlog, repeat("x", 300)); #1; }
}
