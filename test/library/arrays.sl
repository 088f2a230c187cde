// RUN: %simulate %s | %check
object Job(int id);

main() {
    init {
        int[] a = [5, -3];
        push(a, 9);
        insert(a, 0, 1);
        insert(a, 4, 7);
        print(a);
        // CHECK: [1, 5, -3, 9, 7]
        print(pop(a), remove(a, 1), len(a));
        // CHECK-NEXT: 7 5 3
        int[] b = copy(a);
        reverse(a);
        sort(b);
        print(a, b, slice(b, 1), slice(b, 0, 2), slice(b, 3, 3));
        // CHECK-NEXT: [9, -3, 1] [-3, 1, 9] [1, 9] [-3, 1] []
        print(contains(a, -3), contains(a, 4), index_of(a, 1), index_of(a, 4), min(a), max(a), sum(a), mean(a));
        // CHECK-NEXT: 1 0 2 -1 -3 9 7 2.33333
        clear(a);
        print(a, sum(a), mean(a), sum([2147483647, 1, -2]));
        // CHECK-NEXT: [] 0 nan 2147483646

        byte[] bytes = [200, 100, 255];
        sort(bytes);
        print(bytes, sum(bytes), mean(bytes), max(bytes), index_of(bytes, 255));
        // CHECK-NEXT: [100, 200, 255] 555 185 255 2
        long[] longs = [9000000000000000000, 9000000000000000000, -9000000000000000000];
        print(sum(longs), mean(longs), min(longs));
        // CHECK-NEXT: 9000000000000000000 3e+18 -9000000000000000000
        float[] floats = [2.5, sqrt(-1), -1, 0];
        print(min(floats), max(floats), contains(floats, sqrt(-1)), index_of(floats, -0.0), index_of(floats, -1));
        // CHECK-NEXT: nan nan 0 3 2
        sort(floats);
        print(floats, sum(slice(floats, 0, 3)), mean(slice(floats, 0, 3)));
        // CHECK-NEXT: [-1, 0, 2.5, nan] 1.5 0.5

        string[] words = ["pear", "", "Plum", "pea"];
        sort(words);
        print(words, index_of(words, "pe" + lower("AR")), max(words));
        // CHECK-NEXT: [, Plum, pea, pear] 3 pear
        Job first = Job(id=1);
        Job[] jobs = [Job(id=1), first];
        print(index_of(jobs, first), copy(jobs)[1] == first);
        // CHECK-NEXT: 1 1
    }
}
// CHECK-NEXT: exit 0
