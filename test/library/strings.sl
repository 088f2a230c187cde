// RUN: %simulate %s | %check
main() {
    init {
        string s = "banana";
        print(len(s), len(""), len("é"), substring(s, 1, 4), substring(s, 4), len(substring(s, 6)));
        // CHECK: 6 0 2 ana na 0
        print(find(s, "an"), find(s, "an", 2), find(s, "x"), find(s, ""), find(s, "", 6), find(s, "a", 99));
        // CHECK-NEXT: 1 3 -1 0 6 -1
        print(contains(s, "nan"), contains("", "a"), contains("", ""));
        // CHECK-NEXT: 1 0 1
        print(starts_with(s, "ban"), starts_with("b", s), ends_with(s, "ana"), ends_with(s, "an"), ends_with("", ""));
        // CHECK-NEXT: 1 0 1 0 1
        print(join(split(",a,,b", ","), "|"), split(s, "an"), len(split("", ",")), split("né€", ""), split(" a \t b\n"));
        // CHECK-NEXT: |a||b [b, , a] 1 [n, é, €] [a, b]
        print(join(["a", "b"]), replace(s, "an", "o"), replace("aaa", "aa", "a"), repeat("ab", 3), len(repeat(s, 0)));
        // CHECK-NEXT: ab booa aa ababab 0
        print(upper("Zoë 1"), lower("ZoË"), "<" + trim(" \t a b\n") + ">", len(trim("  ")));
        // CHECK-NEXT: ZOë 1 zoË <a b> 0
        print(char_code("A"), char_code("a€", 1), from_char_code(98), from_char_code(233));
        // CHECK-NEXT: 65 8364 b é
        print(int(" -12 "), long("+5000000000"), float("1e-3"), float(".5"), float("-inf"), float(string(0.1 + 0.2)) - 0.3);
        // CHECK-NEXT: -12 5000000000 0.001 0.5 -inf 5.55112e-17
    }
}
// CHECK-NEXT: exit 0
