enum Rule { fifo, urgent_first }
param int beds = 3 in 1:20; // open at night
param float gap = 2.5 in 0:INFINITY;
param float patience = INFINITY;
param long budget = 2 * 50;
param bool weekend;
param Rule rule = fifo;
param string site = "North";

func void patient(int id, resource bed, tally stay) {
    float arrived = now();
    use(bed, exponential(6.0));
    record(stay, now() - arrived);
    emit("visits", id=id, stay=now() - arrived, waited=now() - arrived > 6, rule_used=rule);
}

main() {
    resource bed = resource(beds);
    tally stay;
    tally never;
    init { for (int id = 0; id < 100; id++) #exponential(gap) spawn patient(id, bed, stay); }
    final { result("cost", 4 * beds + mean(stay)); }
}
