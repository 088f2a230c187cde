// Shards and resumes notice a change to a file of rows, also in a column that only moves the origin.
// RUN: rm -rf %t && mkdir %t && cd %t
// RUN: printf 'booked,at\n2024-03-11,2024-03-12\n' > log.csv
// RUN: slang-run %s --reps 2 --shard 1/2 --json 1.json && slang-run %s --reps 2 --json whole.json
//
// Saving it with other line ends is no change.
// RUN: printf 'booked,at\r\n2024-03-11,2024-03-12' > log.csv
// RUN: slang-run %s --reps 2 --shard 2/2 --json 2.json && slang-report 1.json 2.json
// RUN: slang-run %s --reps 3 --resume --json whole.json
//
// RUN: printf 'booked,at\n2024-03-10,2024-03-12\n' > log.csv
// RUN: slang-run %s --reps 2 --shard 2/2 --json 2.json
// RUN: %transcript slang-report 1.json 2.json | %check
// RUN: %transcript slang-run %s --reps 4 --resume --json whole.json | %check
// CHECK: {{.*}} it read other lines from 'log.csv'{{.*}}
// CHECK: exit 2
//
// No output overwrites it.
// RUN: not slang-run %s --reps 2 --csv log.csv
// RUN: grep booked log.csv
object Visit(float at);
main() {
    Visit visits[] = read_rows("log.csv", time_unit="days");
    tally at;
    init { record(at, visits[0].at); }
}
