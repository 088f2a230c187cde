// A ward with a daily rush, which has one of everything that a study reports. Times are in hours.
enum Need { minor, major }
param int beds = 6 in 1:30; // staffed beds
param float gap = 1.0; // the mean time between arrivals
param bool gated = false; // whether replication 30 reads gate.csv, and so stands still while that is a pipe

func void patient(int id, resource bed, tally waits, gauge present, Need need, float stay) {
    float arrived = now();
    record(present, amount(present) + 1);
    acquire(bed) {
        record(waits, now() - arrived, by=need);
        emit("visits", id=id, need=need, wait=now() - arrived);
        #stay;
    }
    record(present, amount(present) - 1);
}

main() {
    resource bed = resource(beds);
    tally waits;
    tally arrivals;
    gauge present;
    init {
        require(beds != 13);
        #1 if (gated && replication() == 30) read_numbers("gate.csv", "x");
    }
    always {
        #exponential(gap * (1 + 0.5 * cos(now() * 6.2832 / 24)));
        record(arrivals, 1);
        Need need = bernoulli(0.3) ? major : minor;
        spawn patient(count(arrivals), bed, waits, present, need, exponential(need == major ? 6.0 : 3.0));
    }
    final {
        result("mean wait", mean(waits));
        result("cost", 100 * beds + 500 * mean(waits));
    }
}
