// What is shared is written in full each time, until the paths to it are too many.
// RUN: %simulate %s | %check
// RUN: slang-run %s --check-races | FileCheck %s --check-prefix=CHECKED
// CHECKED: 1 1 1
object Person(int id, Person[] friends);
object Pair(Pair left, Pair right);

func Person clique(int size) {
    Person[] all = array(size, Person());
    for (int i = 0; i < size; i++) {
        all[i].id = i;
        for (Person other : all) if (other != all[i]) push(all[i].friends, other);
    }
    return all[0];
}

func int occurrences(string text, string part) { return len(split(text, part)) - 1; }

main() {
    init {
        print(occurrences(format("%s", clique(3)), "Person"), occurrences(format("%s", clique(7)), "Person"));
        // CHECK: 5 1957
        string ten = format("%s", clique(10));
        print(occurrences(ten, "Person"), occurrences(ten, "..."), occurrences(format("%s", clique(40)), "Person"));
        // CHECK-NEXT: 10 81 40
        Pair doubled;
        for (int i = 0; i < 60; i++) doubled = Pair(doubled, doubled);
        print(occurrences(format("%s", doubled), "Pair"));
        // CHECK-NEXT: 60
        Person shared = Person(7);
        Person[] many = array(60000, shared);
        string text = "<" + format("%s", many);
        print(occurrences(text, "Person") == 60000, !contains(text, "..."), starts_with(text, "<[Person(id=7"));
        // CHECK-NEXT: 1 1 1
    }
}
// CHECK-NEXT: exit 0
