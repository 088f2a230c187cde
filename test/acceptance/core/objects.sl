// RUN: %simulate %s | %check
object Point(int x, int y = 5);
func void greet(object who) { print("hello " + who.name); }
main() {
    object ship = object(string name="Tern", int crew=4, string ports[] = ["Oslo", "Riga"]);
    object dog = object(float weight: 8.5, string name: "Rex");
    object same;
    init {
        same = ship;
        same.crew = same.crew + 1;
        greet(ship);
        greet(dog);
        print(ship.crew, ship.ports[1], same == ship);
        Point p = Point(x=1);
        print(p.x + p.y, p == Point(x=1));
    }
}

// CHECK: hello Tern
// CHECK-NEXT: hello Rex
// CHECK-NEXT: 5 Riga 1
// CHECK-NEXT: 6 0
// CHECK-NEXT: exit 0
