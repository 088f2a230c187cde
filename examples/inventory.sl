// An (s, S) inventory: when stock on hand and on order falls below s, order up to S. Times are in days.
//   slang-run examples/inventory.sl --reps 200 --sweep s=10:40:10
param int s = 20 in 0:200; // the reorder point
param int S = 80 in 1:400; // the level to order up to

func void deliver(level stock, int units) { #uniform(2, 5) put(stock, units); }

main() {
    level stock = level(initial=S);
    int position = S;
    tally unmet;
    stream demand;
    always {
        #exponential(0.5, stream=demand) int units = randint(1, 5, stream=demand);
        select {
            case get(stock, units) { position -= units; record(unmet, false); }
            default { record(unmet, true); }
        }
    }
    always {
        wait until (position < s);
        spawn deliver(stock, S - position);
        position = S;
    }
    init { #365 Terminate; }
    final { printf("%.1f%% of customers found too little in stock\n", 100 * mean(unmet)); }
}
