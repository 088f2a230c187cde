// RUN: %simulate %s --metrics 'stay.mean,stay[*].mean' --csv - | %check
enum Class { minor, major }
main() { tally stay; init { record(stay, 9, by=major); record(stay, 1, by=minor); record(stay, 2, by=minor); } }

// CHECK: replication,stay.mean,stay[minor].mean,stay[major].mean
// CHECK-NEXT: 0,4,1.5,9
// CHECK-NEXT: exit 0
