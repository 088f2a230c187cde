// RUN: %host
// RUN: %t show '*.count' | %check
// RUN: %t warmup 1 things show 'hours*count' | %check --check-prefix=WARM
enum Class { minor, major, unseen }
main() {
    tally classes;
    tally hours;
    tally wards = tally(name="ward");
    tally ids;
    tally taken = tally(name="hours[9]");
    init {
        record(classes, true, by=major);
        record(classes, 2 < 1, by=minor);
        record(hours, 1, by=10);
        record(hours, 2, by=long(9));
        record(hours, 4);
        for (string name : ["icu", "day", "icu", ""]) record(by=name, t=wards, value=1);
        for (int id = 0; id <= 10000; id++) record(ids, 1, by=id);
        #2 record(hours, 8, by=-1);
        result("major.count", mean(classes));
    }
}
// CHECK: result major.count 0.5
// CHECK-NEXT: classes.count 2
// CHECK-NEXT: hours.count 4
// CHECK-NEXT: ids.count 10001
// CHECK-NEXT: ward.count 4
// CHECK-NEXT: hours[9].count 0
// CHECK-NEXT: classes[minor].count 1
// CHECK-NEXT: classes[major].count 1
// CHECK-NEXT: classes[unseen].count 0
// CHECK-NEXT: hours[-1].count 1
// CHECK-NEXT: hours[9]'.count 1
// CHECK-NEXT: hours[10].count 1
// CHECK-NEXT: ward[].count 1
// CHECK-NEXT: ward[day].count 1
// CHECK-NEXT: ward[icu].count 2
// CHECK-NEXT: 'ids' is not reported by key, since it has over 10,000 keys; group them, or use 'emit'

// WARM: hours.count 1
// WARM: hours[-1].count 1
// WARM: hours[10].count 0
// WARM: hours count 4 sum 15 buckets 8x1
