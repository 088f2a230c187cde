// Periods and further metrics change no bit of the whole run's metrics, nor of what the model reads.
// RUN: %host
// RUN: %t until 6000 warmup 100 request '*' > %t.plain
// RUN: %t until 6000 warmup 100 request '*' period 7 70 | sed -e 1d -e 's/ |.*//' | diff - %t.plain
// RUN: %t until 6000 warmup 100 | not grep -vxFf %t.plain
// RUN: %check < %t.plain
func void job(resource desk, tally stay, gauge inside, level stock, channel<int> done) {
    float arrived = now();
    record(inside, amount(inside) + 1);
    put(stock, uniform(0, 1));
    acquire(desk) { #exponential(0.8); }
    record(inside, amount(inside) - 1);
    record(stay, count(stay) == 0 ? 1e9 : now() - arrived);
    put(done, 1);
}
main() {
    resource desk;
    tally stay;
    gauge inside;
    level stock;
    channel<int> done;
    always { #exponential(1) spawn job(desk, stay, inside, stock, done); }
    always { #exponential(0.5) get(done); }
    final {
        result(format("%.17g %.17g %.17g %.17g", stddev(stay), stddev(inside), metric(stock, "mean"),
                      metric(desk, "utilization")), count(stay) > 4096);
    }
}
// CHECK: result {{.*}} 1
