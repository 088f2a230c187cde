// RUN: %simulate %s --metrics '*.granted' --csv - | %check
object Ward(resource beds);
main() {
    resource desks[] = array(2, resource());
    Ward ward = Ward(resource(3));
    init { acquire(desks[1]) { #1; } }
}

// CHECK: replication,desks[0].granted,desks[1].granted,ward.beds.granted
// CHECK-NEXT: 0,0,1,0
// CHECK-NEXT: exit 0
