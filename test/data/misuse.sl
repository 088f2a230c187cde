// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error:
object Visit(float arrived);
object Ward(string name, resource beds);
object Team(process lead = null);
main() {
    init {
        // CHECK: {{.*}}:[[@LINE+1]]:15: error: nothing here says what the rows are; declare an object, and give them to an array of it, as in 'Visit visits[] = read_rows(...)'
        print(read_rows("a.csv"));
        // CHECK: {{.*}}:[[@LINE+1]]:21: error: nothing here says what the rows are; {{.*}}
        float a[] = read_rows("a.csv");
        // CHECK: {{.*}}:[[@LINE+1]]:22: error: nothing here says what the rows are; {{.*}}
        object b[] = read_rows("a.csv");
        // CHECK: {{.*}}:[[@LINE+1]]:9: error: nothing here says what the rows are; {{.*}}
        read_rows("a.csv");
        // CHECK: {{.*}}:[[@LINE+1]]:19: error: nothing here says what the rows are; {{.*}}
        print(len(read_rows("a.csv")));
        // CHECK: {{.*}}:[[@LINE+1]]:15: error: nothing here says what the rows are; {{.*}}
        print(read_rows("a.csv")[0]);
        // CHECK: {{.*}}:[[@LINE+1]]:20: error: the field 'beds' of 'Ward' is 'resource', which no cell can hold; give the field a default
        Ward c[] = read_rows("a.csv");
        // CHECK: {{.*}}:[[@LINE+1]]:20: error: 'Team' has no field that a cell can hold: a number, bool, enum or string
        Team d[] = read_rows("a.csv");
        // CHECK: {{.*}}:[[@LINE+1]]:40: error: {{.*}}'timeunit'; did you mean 'time_unit'?
        Visit e[] = read_rows("a.csv", timeunit="days");
        // CHECK: {{.*}}:[[@LINE+1]]:50: error: the argument for 'day_first' {{.*}}
        Visit f[] = read_rows("a.csv", day_first="yes");
        // CHECK: {{.*}}:[[@LINE+1]]:42: error: {{.*}}'skipmissing'; did you mean 'skip_missing'?
        print(read_numbers("a.csv", "x", skipmissing=true));
        // CHECK: {{.*}}:[[@LINE+1]]:28: error: {{.*}}'hihg'; did you mean 'high'?
        print(normal(1, 2, hihg=0));
    }
}
