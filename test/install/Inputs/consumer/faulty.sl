func int down(int n) { return down(n + 1) + 1; }
main() { init { down(0); } }
