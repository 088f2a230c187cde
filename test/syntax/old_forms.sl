// Forms that only one of the 2013 manuals has.
// RUN: %simulate %s | %check

func untyped(){ print("untyped"); }

main() {
    int braced[] = {1, 2};
    object pet = object(string name: "Rex", int legs = 4, int toys[]);
    init {
        #1
        untyped();
        // CHECK: untyped
        for;; { break; }
        if (pet.legs == 4) { #2 }
        if (pet.legs == 2) #100 else #1.
        print(braced, pet.name, now(), 007, .5e1);
        // CHECK-NEXT: [1, 2] Rex 4 7 5
        #5
    }
    final { print(now()); }
    // CHECK-NEXT: 9
}
// CHECK-NEXT: exit 0
