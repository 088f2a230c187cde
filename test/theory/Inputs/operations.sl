// Jobs of length 1 under preemption and breakdowns, and arrivals whose rate follows a schedule.
const schedule RATES = schedule([0, 30, 2.5, 0, 12], at=[0, 1, 3, 4, 7], repeat=8);
const float EXPECTED[] = [0, 30, 1.25, 0, 6];

func void job(resource machine, tally stay, bool restart) {
    float arrived = now();
    use(machine, 1, restart=restart);
    record(stay, now() - arrived);
}

func void rush(resource machine) { use(machine, exponential(1), priority=1, preempt=true); }

main() {
    resource resuming, restarting, breaking;
    tally resumed, restarted, delayed, counts, dispersion;
    int count;
    always {
        #exponential(1 / 0.3) spawn job(resuming, resumed, false);
        spawn job(restarting, restarted, true);
        spawn job(breaking, delayed, false);
    }
    always { #exponential(1 / 0.25) spawn rush(resuming); spawn rush(restarting); }
    always { #exponential(5) outage(breaking, uniform(1, 3), preempt=true); }

    always { #next_arrival(RATES, per=2) count++; }
    always {
        int lengths[] = [1, 2, 1, 3, 1];
        for (int step = 0; step < 5; step++) {
            count = 0;
            #lengths[step] record(counts, count, by=step);
            if (EXPECTED[step] > 0) record(dispersion, pow(count - EXPECTED[step], 2) / EXPECTED[step]);
        }
    }
}
