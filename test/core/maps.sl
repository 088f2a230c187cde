// RUN: %simulate %s | %check
main() {
    map<string, int> counts;
    map<long, string[]> lists;
    init {
        for (string word : ["b", "a", "b"]) counts[word]++;
        counts["c"] += 5;
        remove(counts, "a");
        counts["a"] = 0;
        lists[7] = [];
        push(lists[7], "x");
        print(counts, keys(counts), len(counts), has(counts, "z"), lists);
    }
}

// CHECK: {b: 2, c: 5, a: 0} [b, c, a] 3 0 {7: [x]}
// CHECK-NEXT: exit 0
