// RUN: %transcript slang-llc --check %s | %check-all
param int sizes[] = [1];
enum Huge { big = 2147483647, bigger }
enum Nothing { }
enum Colour { red }
object Wrong(int n = "x");
func void nothing() { }
main() {
    channel inbox;
    void v;
    map<float, int> byFloat;
    signal resource wire;
    object never;
    object dog = object(int legs);
    init {
        print(never.name);
        dog = object(int wings);
        int n = 1.5;
        int m = 3000000000;
        byte b = 256;
        string s = 1;
        Colour c = 0;
        if (n) print(nothing());
        print([1, "a"], true ? 1 : "a");
        print(int(dog), string(dog), Colour(1.5));
        float wide[] = sizes;
        #s;
    }
}

// CHECK: {{.*}}types.sl:2:7: error: a param must be a number, a bool, an enum or a string, not 'int[]'
// CHECK: {{.*}}types.sl:3:31: error: the value of 'bigger' does not fit in an int
// CHECK: {{.*}}types.sl:4:6: error: the enum 'Nothing' has no members
// CHECK: {{.*}}types.sl:6:22: error: the field 'n' must be 'int', but is 'string'; write 'int(...)' to convert it
// CHECK: {{.*}}types.sl:9:5: error: 'channel' is written 'channel<ItemType>'
// CHECK: {{.*}}types.sl:10:5: error: only a function's result can be 'void'
// CHECK: {{.*}}types.sl:11:9: error: a map's keys must be integers, enums or strings, not 'float'
// CHECK: {{.*}}types.sl:12:12: error: a signal holds a number, a bool, an enum or a string, not 'resource'
// CHECK: {{.*}}types.sl:16:21: error: this object is never given a value, so it has no field 'name'
// CHECK: {{.*}}types.sl:17:15: error: the value for 'dog' must be 'object(int legs)', but is 'object(int wings)'; an object keeps the shape that it is first given
// CHECK: {{.*}}types.sl:18:17: error: the value of 'n' must be 'int', but is 'float', which may not fit; write 'int(...)' to convert it
// CHECK: {{.*}}types.sl:19:17: error: the value of 'm' must be 'int', but is 'long', which may not fit; write 'int(...)' to convert it
// CHECK: {{.*}}types.sl:20:18: error: the value of 'b' must be 'byte', but is 'int', which may not fit; write 'byte(...)' to convert it
// CHECK: {{.*}}types.sl:21:20: error: the value of 's' must be 'string', but is 'int'; write 'string(...)' to convert it
// CHECK: {{.*}}types.sl:22:20: error: the value of 'c' must be 'Colour', but is 'int'; write 'Colour(...)' to convert it
// CHECK: {{.*}}types.sl:23:13: error: the condition must be 'bool', but is 'int'; compare it, as in 'x != 0'
// CHECK: {{.*}}types.sl:23:22: error: 'nothing()' gives no value
// CHECK: {{.*}}types.sl:24:19: error: the array's elements have different types: 'int' and 'string'
// CHECK: {{.*}}types.sl:24:36: error: the two branches of '?:' have different types: 'int' and 'string'
// CHECK: {{.*}}types.sl:25:15: error: cannot cast 'object(int legs)' to 'int'
// CHECK: {{.*}}types.sl:25:25: error: cannot cast 'object(int legs)' to 'string'
// CHECK: {{.*}}types.sl:25:38: error: cannot cast 'float' to 'Colour'
// CHECK: {{.*}}types.sl:26:24: error: the value of 'wide' must be 'float[]', but is 'int[]'
// CHECK: {{.*}}types.sl:27:10: error: the delay must be 'float', but is 'string'; write 'float(...)' to convert it
// CHECK: exit 1
