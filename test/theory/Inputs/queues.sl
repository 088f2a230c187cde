// Queues with known answers, side by side. All servers have a mean service time of 1.
func void visit(resource servers, tally times, float service, float rank = 0) {
    float arrived = now();
    acquire(servers, priority=rank) { #service; }
    record(times, now() - arrived);
}

func void tour(resource first, resource second, tally times, gauge present) {
    float arrived = now();
    record(present, amount(present) + 1);
    for (bool again = true; again; again = bernoulli(0.25)) {
        acquire(first) { #exponential(1); }
        if (bernoulli(0.5)) acquire(second) { #exponential(1); }
    }
    record(present, amount(present) - 1);
    record(times, now() - arrived);
}

main() {
    channel<float> mm1_line;
    tally mm1;
    always { #exponential(1 / 0.7) put(mm1_line, now()); }
    always { float arrived = get(mm1_line); #exponential(1) record(mm1, now() - arrived); }

    resource mmc_servers = resource(3);
    tally mmc;
    always { #exponential(1 / 2.4) spawn visit(mmc_servers, mmc, exponential(1)); }

    resource mmck_servers = resource(2);
    tally mmck;
    tally mmck_lost;
    always {
        #exponential(1 / 2.5) bool full = in_use(mmck_servers) + waiting(mmck_servers) == 5;
        record(mmck_lost, int(full));
        if (!full) spawn visit(mmck_servers, mmck, exponential(1));
    }

    resource mg1_server;
    tally mg1;
    always { #exponential(1 / 0.7) spawn visit(mg1_server, mg1, uniform(0.5, 1.5)); }

    resource shared_server;
    tally high;
    tally low;
    always { #exponential(1 / 0.3) spawn visit(shared_server, high, exponential(1), rank=1); }
    always { #exponential(1 / 0.4) spawn visit(shared_server, low, exponential(1)); }

    resource first;
    resource second;
    tally jackson;
    gauge present;
    always { #exponential(1 / 0.5) spawn tour(first, second, jackson, present); }
}
