// An emergency department over a week. A nurse triages each patient; doctors see the gravest first, and set a lesser
// case aside for a critical one. Arrivals follow a made-up table by hour, and staff follow a rota and take breaks.
// Times are in minutes, from midnight.
//   slang-run examples/emergency.sl --reps 100 --sweep night_doctors=2:4:1
param int day_doctors = 5 in 1:12;   // on duty after 08:00
param int night_doctors = 3 in 1:12; // on duty before 08:00

const int HOUR = 60;
enum Acuity { minor, urgent, critical }
const float SHARES[] = [0.6, 0.3, 0.1];
const float MEAN_TREATMENT[] = [20, 40, 70];

func void patient(resource nurse, resource doctors, tally stay) {
    float arrived = now();
    Acuity acuity = choice([minor, urgent, critical], weights=SHARES);
    if (acuity != critical) use(nurse, triangular(2, 4, 10));
    use(doctors, lognormal(MEAN_TREATMENT[acuity], 10), priority=acuity, preempt=acuity == critical);
    record(stay, now() - arrived, by=acuity);
}

// Half-way through a shift, its staff go one after another, each when free.
func void take_breaks(resource staff) {
    int people = capacity(staff);
    for (int i = 0; i < people; i++) outage(staff, 20);
}

main() {
    schedule arrivals = schedule(read_numbers("emergency_arrivals.csv", "patients"), every=HOUR);
    schedule rota = schedule([night_doctors, day_doctors, day_doctors], every=8 * HOUR);
    resource nurse;
    resource doctors = resource(rota, shift_end="relieve");
    tally stay;
    always { #next_arrival(arrivals, per=HOUR) spawn patient(nurse, doctors, stay); }
    always {
        #(4 * HOUR) spawn take_breaks(nurse);
        spawn take_breaks(doctors);
        #(4 * HOUR);
    }
    init { #(7 * 24 * HOUR) Terminate; }
    final { printf("%d patients stayed %.0f minutes on average\n", count(stay), mean(stay)); }
}
