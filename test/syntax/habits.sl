// Habits from other languages get the Slang way to say it.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    init {
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:27: error: 'elif' is not Slang; write 'else if'
        if (a) { x = 1; } elif (b) { x = 2; } else { x = 3; }
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:9: error: 'do' with no braces is not Slang; write 'do { ... } while (condition);'
        do x += 1; while (x < 3);
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:28: error: a case with ':' is not Slang; write a block, as in 'case 1, 2 { ... }'; nothing falls through
        switch (x) { case 1: break; }
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:16: error: 'in' is not Slang; write 'for (int x : array)'
        for (x in xs) print(x);
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:14: error: 'x' needs a type before it, as in 'int x'
        for (x : xs) print(x);
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:19: error: expected ';', found ','
        for (i = 0, i < 3, i++) print(i);
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:15: error: an array's size is not part of its declaration; write 'a[] = array(size, value)'
        int a[10];
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:13: error: an array's size is not part of its declaration; write 'b[] = array(size, value)'
        int[10] b;
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:13: error: braces make an array only in a declaration; write '[1, 2]' here
        a = {1, 2};
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:18: error: '->' is not Slang; write '=>' in a lambda, or '.' for a field
        a.sort(x -> x);
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:21: error: a lambda with a block is not Slang; write one expression after '=>', or else a function
        a.sort(x => { return x; });
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:13: error: a cast in parentheses is not Slang; write 'int(value)'
        x = (int) y;
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:15: error: '**' is not Slang; write 'pow(x, y)'
        x = 2 ** 3;
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:13: error: 'new' is not Slang; write the value without it
        x = new Job(1);
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:15: error: 'and' is not Slang; write '&&'
        if (a and b) x = 1;
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:15: error: 'or' is not Slang; write '||'
        if (a or b) x = 1;
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:13: error: 'not' is not Slang; write '!'
        if (not a) x = 1;
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:13: error: an assignment as an argument needs parentheses around it
        f(x += 1);
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:14: error: a delay with an operator needs parentheses, as in '#(a + b)'
        #gap * 2 x = 1;
        // CHECK: {{.*}}habits.sl:[[@LINE+1]]:9: error: a comment with '#' is not Slang; write '//'
        # this is a comment
        x = 1;
    }
}
// CHECK: exit 1
