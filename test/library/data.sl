// A relative path starts at the working directory, then at the model's.
// RUN: rm -rf %t && mkdir -p %t/Inputs && cd %t
// RUN: %simulate %s | %check
// RUN: printf 'name,service_time\nDi,4\n' > Inputs/visits.csv
// RUN: %transcript slang-run %s | %check --check-prefix=NEARER
// RUN: printf 'name,service_time\nDi,4\nJo,n/k\n' > Inputs/visits.csv
// RUN: %transcript slang-run %s | %check --check-prefix=BAD
main() {
    // BAD: {{.*}}data.sl:[[@LINE+1]]:23: error: cannot read column 'service time' of 'Inputs/visits.csv': in row 3, 'n/k' is not a number
    float[] minutes = read_numbers("Inputs/visits.csv", "service time");
    init { print(read_strings(path="Inputs/visits.csv", column="name"), minutes); }
}
// CHECK: [Zoë, Lee; Al] [1.5, 20]
// CHECK-NEXT: exit 0
// NEARER: [Di] [4]
// NEARER-NEXT: exit 0
// BAD: exit 3
