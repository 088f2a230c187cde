// RUN: %simulate %s --until 8 | %check
main() {
    resource r = resource(schedule([2, 1], at=[0, 1]));
    // CHECK: {{.*}}.sl:[[@LINE+1]]:{{.*}} warning: {{.*}} whose capacity is 1{{.*}} holds up {{.*}}
    init { #2 use(r, 1, 2); }
    init { #3 use(r, 1); }
    always { #1; }
}
