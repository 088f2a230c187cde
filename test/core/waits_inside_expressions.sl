// RUN: %simulate %s | %check
// Temporaries, references among them, must survive a wait in the middle of an expression.
func int after(int gap) { #gap return gap; }
func string word(string text) { #1 return text + "!"; }
func void replace(object holder) { #1 holder.items = [7, 8, 9]; }
main() {
    int total;
    object holder = object(int items[] = [1, 2, 3]);
    init {
        print(100 * after(1) + 10 * after(2) + after(3), now());
        print(word("a") + word("b"), [after(1), after(2)], after(1) > 5 && after(100) > 0, now());
        spawn replace(holder);
        print(holder.items[after(2)], holder.items[2]);
        int grid[][] = array(2, array(after(1), after(1)));
        grid[after(1)][after(0)] += after(1);
        print(grid, now());
    }
    init { total += after(50); }
    init { #10 total += 1; #50 print(total); }
}

// CHECK: 123 6
// CHECK-NEXT: a!b! [1, 2] 0 12
// CHECK-NEXT: 3 9
// CHECK-NEXT: {{\[\[}}1], [2]] 20
// CHECK-NEXT: 51
// CHECK-NEXT: exit 0
