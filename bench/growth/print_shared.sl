// Printing objects that are reached by more paths than could be written.
param int n = 20000;
object Person(Person[] friends);
main() {
    init {
        Person[] all = array(n / 10, Person());
        for (Person p : all) for (int k = 0; k < 3; k++) push(p.friends, choice(all));
        print(len(format("%s", all)) > 0);
    }
}
