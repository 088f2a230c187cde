// RUN: %simulate %s | %check
object Reply(int id, string text);
func void client(channel<Reply> replies, int id) { print(id, get(replies, where=r => r.id == id).text, now()); }
main() {
    channel<Reply> replies;
    init { spawn client(replies, 1); spawn client(replies, 2); #1 put(replies, Reply(2, "b")); #1 put(replies, Reply(1, "a")); }
}

// CHECK: 2 b 1
// CHECK-NEXT: 1 a 2
// CHECK-NEXT: exit 0
