// RUN: %simulate %s --stats | %check
func void offer(channel<string> line, string text) { put(line, text + "."); print(text, "taken", now()); }
func void ask(channel<string> line, int size) { print(size, "got", get(line, where=s => len(s) == size), now()); }
main() {
    channel<string> line = channel(0);
    tally hits;
    init {
        spawn offer(line, "long one"); spawn offer(line, "b"); spawn offer(line, "c");
        spawn ask(line, 4); spawn ask(line, 3);
        #1 print(get(line, least=len), len(line), items(line), waiting(line));
        // CHECK: b. 0 [] 4
        // CHECK-NEXT: b taken 1
        #1 print(get(line, where=s => s != "c.", least=s => 0), get(line));
        // CHECK-NEXT: long one. c.
        // CHECK-NEXT: long one taken 2
        // CHECK-NEXT: c taken 2
        #1 put(line, "abc");
        select { case put(line, "nobody") { } case get(line) { } case #1 { print("no partner"); } }
        // CHECK-NEXT: 3 got abc 3
        // CHECK-NEXT: no partner
        for (int i = 0; i < 4; i++) record(hits, i == 0);
    }
}
// CHECK: {{ *}}hits.mean{{ +}}0.25
// CHECK: exit 0
