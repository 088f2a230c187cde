// RUN: %transcript slang-llc --check %s | %check-all
enum Ward { icu, day }
enum Shift { day, night }
object Job(int id);
// CHECK: {{.*}}:[[@LINE+1]]:15: error: the default of 'a' is not in its range, 1:8
param int a = 9 in 1:8;
// CHECK: {{.*}}:[[@LINE+1]]:20: error: this range is empty; write the lower end first
param int b = 3 in 8:1;
// CHECK: {{.*}}:[[@LINE+1]]:22: error: the ends of a range must be numbers, or constants made of numbers
param int c = 3 in 0:a;
// CHECK: {{.*}}:[[@LINE+1]]:24: error: only a number can have a range, not 'string'
param string d = "" in 1:2;
func void never(func int f(int)) { }
func void each(func void act(int)) { act(1); }
main() {
    Job[] jobs;
    channel<int> numbers;
    init {
        int total;
        // CHECK: {{.*}}:[[@LINE+1]]:20: error: unknown variable 'nothing'
        never(x => nothing);
        // CHECK: {{.*}}:[[@LINE+1]]:15: error: write 'spawn f(x)' with no parentheses around the call, or give a lambda, as in 'spawn(() => f(x))'
        spawn(never(abs));
        // CHECK: {{.*}}:[[@LINE+1]]:19: error: a lambda has its own copy of 'total', so it cannot assign to it; give the value as its result, or keep it in an object's field
        each(x => total += x);
        // CHECK: {{.*}}:[[@LINE+1]]:17: error: a lambda cannot be stored or given here; pass it where a function is asked for, or declare a 'func' and use its name
        int f = x => x;
        // CHECK: {{.*}}:[[@LINE+1]]:14: error: this lambda has 2 parameters, but will be called with 1 argument
        each((x, y) => print(x));
        // CHECK: {{.*}}:[[@LINE+1]]:24: error: a key must be a number or a string, not 'Job'
        sort(jobs, key=j => j);
        // CHECK: {{.*}}:[[@LINE+1]]:33: error: a 'least' key cannot have effects, since it may be evaluated any number of times
        get(numbers, least=n => random());
        // CHECK: {{.*}}:[[@LINE+1]]:37: error: a 'where' filter cannot depend on the clock; use a delay
        get(numbers, where=n => n > now());
        // CHECK: {{.*}}:[[@LINE+1]]:19: error: '^' cannot be applied to 'float' and 'int'; it is the exclusive or of integers, so for a power write 'pow(x, y)'
        print(2.0 ^ 3);
        // CHECK: {{.*}}:[[@LINE+1]]:15: warning: '^' is exclusive or; for a power write 'pow(10, 6)', and for bits write the 10 in binary
        print(10 ^ 6, total ^ 2, 2 ^ 0x10);
        // CHECK: {{.*}}:[[@LINE+1]]:25: warning: '&' and '^' have the same precedence and group from the left; add parentheses
        print(total ^ 1 & 2);
        // CHECK: {{.*}}:[[@LINE+1]]:25: error: '&' joins two bools or two integers, and binds tighter than comparisons, so here it meets 'float'; write '&&', or add parentheses
        print(1.5 < 2.5 & true);
        // CHECK: {{.*}}:[[@LINE+1]]:17: error: the value for 'total' must be 'int', which cannot be null; only an object or a process can
        total = null;
        // CHECK: {{.*}}:[[@LINE+1]]:24: error: an operand of '==' must be 'int', which cannot be null; {{.*}}
        print(total == null);
        // CHECK: {{.*}}:[[@LINE+1]]:15: error: nothing here says what this null is the lack of; give it to an object or process, or compare it with one
        print(null);
        // CHECK: {{.*}}:[[@LINE+1]]:15: error: more than one enum has a member 'day'; write 'Ward.day'
        print(day);
        // CHECK: {{.*}}:[[@LINE+1]]:20: error: the enum 'Ward' has no member 'icx'; did you mean 'icu'?
        print(Ward("icx"));
        // CHECK: {{.*}}:[[@LINE+2]]:45: error: this 'switch' already has a case for 1 + 1
        // CHECK: {{.*}}:[[@LINE+1]]:34: note: the earlier case is here
        switch (total) { case 1, 2 { } case 1 + 1 { } }
        // CHECK: {{.*}}:[[@LINE+2]]:31: error: a case must be a constant; for other values write 'if'
        // CHECK: {{.*}}:[[@LINE+1]]:53: error: this 'switch' already has a 'default'
        switch (total) { case total { } default { } default { } }
        // CHECK: {{.*}}:[[@LINE+1]]:17: error: 'switch' takes an integer, an enum or a string, not 'float'
        switch (1.5) { case 1 { } }
        // CHECK: {{.*}}:[[@LINE+1]]:17: error: this 'switch' has no case for 'day'; add that, or a 'default'
        switch (night) { case night { } }
    }
}
// CHECK: exit 1
