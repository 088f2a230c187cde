// Machines make parts until they break down, and then wait for a mechanic. Times are in minutes.
//   slang-run examples/machine_shop.sl --reps 50 --sweep mechanics=1,2,3
param int machines = 10 in 1:100;
param int mechanics = 1 in 1:10;

object Shop(resource crew, gauge working, tally downtime, int parts);

func void machine(Shop shop) {
    record(shop.working, amount(shop.working) + 1);
    while (true) {
        spawn breakdown(self());
        try {
            while (true) #lognormal(10, 2) shop.parts++;
        } interrupted {
            // The part in hand is scrapped.
            float broke = now();
            record(shop.working, amount(shop.working) - 1);
            acquire(shop.crew) { #erlang(3, 30); }
            record(shop.working, amount(shop.working) + 1);
            record(shop.downtime, now() - broke);
        }
    }
}

func void breakdown(process victim) { #weibull(1.5, 330) interrupt(victim, "breakdown"); }

main() {
    resource crew = resource(mechanics);
    gauge working;
    tally downtime;
    Shop shop = Shop(crew, working, downtime);
    init {
        for (int i = 0; i < machines; i++) spawn machine(shop);
        #(4 * 7 * 24 * 60) Terminate;
    }
    final { printf("%d parts, with %.1f machines working on average\n", shop.parts, mean(working)); }
}
