// RUN: %host
// RUN: %t show '*.granted' | %check
enum Side { left, right }
object Station(resource server, Station next);
object Ward(resource beds, resource shared);
main() {
    Station line[];
    resource porter;
    Ward ward = Ward(resource(3), porter);
    map<Side, resource> doors;
    map<string, Ward> wards;
    resource named[] = [resource(name="lift"), resource()];
    resource grid[][] = array(2, array(1, resource()));
    resource large[] = array(101, resource());
    resource wide[][] = array(11, array(10, resource()));
    resource replaced = resource(name="old");
    Station chain;
    init {
        for (int i = 0; i < 2; i++) push(line, Station(resource(), null));
        line[0].next = line[1];
        line[1].next = line[0];
        doors[right] = resource();
        doors[left] = doors[right];
        wards["day care"] = Ward(resource(), ward.beds);
        replaced = resource();
        for (int i = 0; i < 9; i++) chain = Station(i == 0 ? resource() : porter, chain);
        acquire(line[1].server) { acquire(replaced) { } }
    }
}
// CHECK: porter.granted 0
// CHECK-NEXT: lift.granted 0
// CHECK-NEXT: old.granted 0
// CHECK-NEXT: line[0].server.granted 0
// CHECK-NEXT: line[1].server.granted 1
// CHECK-NEXT: ward.beds.granted 0
// CHECK-NEXT: doors[right].granted 0
// CHECK-NEXT: wards[day care].beds.granted 0
// CHECK-NEXT: named[1].granted 0
// CHECK-NEXT: grid[0][0].granted 0
// CHECK-NEXT: grid[1][0].granted 0
// CHECK-NEXT: replaced.granted 1
// CHECK-NEXT: the things in 'large' are left out, since it holds over 100; give those that matter a name=
// CHECK-NEXT: the things in 'wide' are left out, since it holds over 100; give those that matter a name=
// CHECK-NEXT: the search for things stopped at 'chain.next.next.next.next.next.next.next.next', which lies too far inside main's variables; give those that matter a name=
