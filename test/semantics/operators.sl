// RUN: %transcript slang-llc --check %s | %check-all
const int LIMITS[] = [1];
param int nurses = 1;
enum Colour { red }
main() {
    int a;
    bool p;
    Colour c;
    init {
        print(-p, !a, "n = " + a, 1 < a < 3, p == 1, a && p);
        print(a < 2 & a > 0, p | p & p);
        1 = a;
        a + 1 += 2;
        p++;
        c += 1;
        a += 0.5;
        nurses = 2;
        LIMITS[0]++;
        push(LIMITS, 1);
        print(a[0], LIMITS[0.5], LIMITS.length, a.b);
    }
}

// CHECK: {{.*}}operators.sl:10:15: error: '-' cannot be applied to 'bool'
// CHECK: {{.*}}operators.sl:10:19: error: '!' cannot be applied to 'int'
// CHECK: {{.*}}operators.sl:10:30: error: '+' cannot be applied to 'string' and 'int'; write 'string(...)' to make text of a value
// CHECK: {{.*}}operators.sl:10:41: error: '<' cannot be applied to 'bool' and 'int'; comparisons do not chain, so write 'a < b && b < c'
// CHECK: {{.*}}operators.sl:10:48: error: '==' cannot be applied to 'bool' and 'int'
// CHECK: {{.*}}operators.sl:10:54: error: an operand of '&&' must be 'bool', but is 'int'; compare it, as in 'x != 0'
// CHECK: {{.*}}operators.sl:11:25: error: '>' cannot be applied to 'bool' and 'int'; '&' binds tighter than comparisons, so write '&&'
// CHECK: {{.*}}operators.sl:11:36: warning: '&' and '|' have the same precedence and group from the left; add parentheses
// CHECK: {{.*}}operators.sl:12:9: error: '1' is not a variable, field or element, so it cannot be changed
// CHECK: {{.*}}operators.sl:13:9: error: 'a + 1' is not a variable, field or element, so it cannot be changed
// CHECK: {{.*}}operators.sl:14:9: error: '++' cannot be applied to 'bool'
// CHECK: {{.*}}operators.sl:15:11: error: '+=' cannot be applied to 'Colour'
// CHECK: {{.*}}operators.sl:16:14: error: the value for 'a' must be 'int', but is 'float', which may not fit; write 'int(...)' to convert it
// CHECK: {{.*}}operators.sl:17:9: error: 'nurses' is a param, so it cannot be changed
// CHECK: {{.*}}operators.sl:18:9: error: 'LIMITS' is a constant, so it cannot be changed
// CHECK: {{.*}}operators.sl:19:14: error: 'LIMITS' is a constant, so it cannot be changed
// CHECK: {{.*}}operators.sl:20:15: error: only arrays and maps can be indexed, not 'int'
// CHECK: {{.*}}operators.sl:20:28: error: the index must be 'int', but is 'float', which may not fit; write 'int(...)' to convert it
// CHECK: {{.*}}operators.sl:20:41: error: only objects have fields, not 'int[]'; did you mean 'len(LIMITS)'?
// CHECK: {{.*}}operators.sl:20:51: error: only objects have fields, not 'int'
// CHECK: exit 1
