// RUN: not slang-run %s 2>&1 | %check-all
param int beds = 1;
main() {
    resource desk;
    tally t;
    gauge g;
    string word = "mean";
    init {
        print(metric(desk, "utilisation"));
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: a resource has no metric 'utilisation'; did you mean 'utilization'?
        print(metric(g, "granted"));
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: a gauge has no metric 'granted'; it has mean, min, max, p50, p95, p99
        print(metric(beds, "mean"));
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: 'int' has no metrics; a tally, gauge, level, resource or channel has
        print(metric(t, word));
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: the name of the metric must be a constant string, such as "count"
        record(g, 1, by=2);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: only a tally is recorded by key; keep a gauge for each key in an array or a map
        record(t, 1, by=now());
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: a key must be an integer, an enum, a string or a bool, not 'float'; 'int(...)' makes bands of it
        emit(word, a=1);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: the name of the table must be a constant string, such as "visits"
        emit("a/b", a=1);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: a table's name becomes a file's, and so must be of letters, digits, '_' and '-'
        emit("periods", a=1);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: 'periods' would share a file with the table that --period writes; choose another name
        emit("v", word);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: each value needs the name of its column, as in 'name=word'
        emit("v", time=1);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: every table has a column 'time' already; leave this out, or give it another name
        emit("v", beds=1);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: every table has a column 'beds' already; leave this out, or give it another name
        emit("v", a=1, a=2);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: this row has the column 'a' already
        emit("v", a=[1]);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: a column holds numbers, bools, enums or strings, not 'int[]'
        emit("visits", id=1, wait=2);
        emit("visits", id=1, wiat=2);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: the table 'visits' has no column 'wiat'; did you mean 'wait'?
        // CHECK: {{.*}} note: the table is as this first 'emit' makes it
        emit("visits", id=1);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: this row of 'visits' lacks the column 'wait'
        // CHECK: {{.*}} note: the table is as this first 'emit' makes it
        emit("visits", id="a", wait=2);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: the column 'id' holds 'int', not 'string'
        // CHECK: {{.*}} note: the table is as this first 'emit' makes it
        emit("Visits", id=1, wait=2);
        // CHECK: {{.*}}:[[@LINE-1]]:{{[0-9]+}}: error: 'Visits' would share a file with 'visits' where case is ignored; choose another name
        // CHECK: {{.*}} note: the table is as this first 'emit' makes it
    }
}
