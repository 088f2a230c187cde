// RUN: %transcript slang-llc --check %s | %check-all
enum Light { red, green }
enum Flag { red, white, white }
object Job(int size, int size);
func int twice(int n) { return n * factor; }
func void twice() { }
func void unused(object any) { print(any.whatever, missing); }
main() {
    int factor = 2;
    int factor = 3;
    init {
        print(facter, twice, now);
        twise(1);
        flaot f = 1;
        double d;
        print(Job().sise, Light.gren, red, Flag.red);
        terminate;
        print(f + d + facter.x[1]);
    }
}

// CHECK: {{.*}}names.sl:3:25: error: 'white' is already declared
// CHECK: {{.*}}names.sl:3:18: note: the earlier 'white' is here
// CHECK: {{.*}}names.sl:4:26: error: 'size' is already declared
// CHECK: {{.*}}names.sl:4:16: note: the earlier 'size' is here
// CHECK: {{.*}}names.sl:5:36: error: 'factor' is a variable of main, which functions do not see; pass it as an argument
// CHECK: {{.*}}names.sl:6:11: error: 'twice' is already declared
// CHECK: {{.*}}names.sl:5:10: note: the earlier 'twice' is here
// CHECK: {{.*}}names.sl:7:52: error: unknown variable 'missing'
// CHECK: {{.*}}names.sl:10:9: error: 'factor' is already declared
// CHECK: {{.*}}names.sl:9:9: note: the earlier 'factor' is here
// CHECK: {{.*}}names.sl:12:15: error: unknown variable 'facter'; did you mean 'factor'?
// CHECK: {{.*}}names.sl:12:23: error: 'twice' is a function; to call it, write 'twice(...)'
// CHECK: {{.*}}names.sl:12:30: error: 'now' is a function; to call it, write 'now(...)'
// CHECK: {{.*}}names.sl:13:9: error: unknown function 'twise'; did you mean 'twice'?
// CHECK: {{.*}}names.sl:14:9: error: unknown type 'flaot'; did you mean 'float'?
// CHECK: {{.*}}names.sl:15:9: error: unknown type 'double'; write 'float'
// CHECK: {{.*}}names.sl:16:21: error: 'Job' has no field 'sise'; did you mean 'size'?
// CHECK: {{.*}}names.sl:16:33: error: the enum 'Light' has no member 'gren'; did you mean 'green'?
// CHECK: {{.*}}names.sl:16:39: error: more than one enum has a member 'red'; write 'Light.red'
// CHECK: {{.*}}names.sl:17:9: error: unknown variable 'terminate'; did you mean 'Terminate'?
// CHECK: {{.*}}names.sl:18:23: error: unknown variable 'facter'; did you mean 'factor'?
// CHECK: exit 1
