// Only a shape that could be part of a cycle pays for their collection.
// RUN: slang-llc %s -O0 --emit=llvm -o - | grep -c "call.*@slrt_make_tracked" | FileCheck %s --match-full-lines
// CHECK: 2
object List(List rest);
object Ring(Ring next);
object Tree(Tree[] children);
object Owner(Ring ring, List[] lists);
main() {
    init {
        Owner owner = Owner(Ring(), [List(List())]);
        owner.ring.next = owner.ring;
        owner.ring = owner.ring.next;
        print(owner, Tree());
    }
}
