// RUN: %simulate %s | %check
func void visit(resource desks[], int who, float minutes) {
    select {
        for (int i = 0; i < len(desks); i++) case acquire(desks[i]) { print(who, "at desk", i, now()); #minutes; }
        if (who == 3) case #1 { print(who, "leaves", now()); }
    }
}
main() {
    resource desks[] = array(2, resource());
    init { spawn visit(desks, 1, 5); spawn visit(desks, 2, 2); spawn visit(desks, 3, 1); spawn visit(desks, 4, 1); }
}

// CHECK: 1 at desk 0 0
// CHECK-NEXT: 2 at desk 1 0
// CHECK-NEXT: 3 leaves 1
// CHECK-NEXT: 4 at desk 1 2
// CHECK-NEXT: exit 0
