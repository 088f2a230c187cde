param string then = "end";

func int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1) % 1000000007; }

main() {
    float x = 0.5;
    init {
        printf("%s\n", "before");
        if (then == "fail") print(1 / (len(then) - 4));
        if (then == "recurse") print(depth(90000));
        while (then == "spin" && x >= 0) x = abs(sin(x));
        while (then == "tick") #1e-9;
        while (then == "chatter") print("more");
    }
    final { print("final"); }
}
