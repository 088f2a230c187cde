// An emergency department over a week. A nurse triages each patient; doctors see the gravest first, and drop a lesser
// case for a critical one. There are fewer doctors at night. Times are in minutes.
//   slang-run examples/emergency.sl --reps 100 --sweep night_doctors=2:4:1
param int day_doctors = 4;
param int night_doctors = 3;

enum Acuity { minor, urgent, critical }
const float SHARES[] = [0.6, 0.3, 0.1];
const float MEAN_TREATMENT[] = [20, 40, 70];

object Department(resource nurse, resource doctors, tally stays[]);

func void patient(Department ed) {
    float arrived = now();
    Acuity acuity = choice([minor, urgent, critical], weights=SHARES);
    if (acuity != critical) acquire(ed.nurse) { #triangular(2, 4, 10); }
    float left = lognormal(MEAN_TREATMENT[acuity], 10);
    while (left > 0) {
        float started;
        try {
            acquire(ed.doctors, priority=acuity, preempt=acuity == critical) {
                started = now();
                #left left = 0;
            }
        } interrupted {
            left -= now() - started;
        }
    }
    record(ed.stays[acuity], now() - arrived);
}

main() {
    resource nurse = resource(1);
    resource doctors = resource(day_doctors);
    Department ed = Department(nurse, doctors, [tally(name="minor"), tally(name="urgent"), tally(name="critical")]);
    always { #exponential(12) spawn patient(ed); }
    always {
        #(16 * 60) set_capacity(doctors, night_doctors);
        #(8 * 60) set_capacity(doctors, day_doctors);
    }
    init { #(7 * 24 * 60) Terminate; }
    final { for (Acuity a : [minor, urgent, critical]) printf("%-8s stays %3.0f minutes\n", a, mean(ed.stays[a])); }
}
