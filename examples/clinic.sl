// A walk-in clinic that never closes: how many nurses does it need? Times are in minutes.
//
//     slang-run clinic.sl --sweep nurses=2:6:1 --reps 200 --warmup 480 --until 10080 --report clinic.html
param int nurses = 3 in 1:20;
param int doctors = 2 in 1:20;
param float arrival_gap = 8.0 in 0.1:120; // the mean, in minutes
param float days = 28.0;

object Patient(float patience, float nursing, float consultation);

func void visit(Patient patient, resource nurse, resource doctor, tally stay) {
    float arrived = now();
    select {
        case acquire(nurse) { #patient.nursing; }
        case #patient.patience { return; }
    }
    if (patient.consultation > 0) acquire(doctor) { #patient.consultation; }
    record(stay, now() - arrived);
}

main() {
    resource nurse = resource(nurses);
    resource doctor = resource(doctors);
    tally stay;

    // All of a patient's needs are drawn on arrival, so every scenario meets the very same patients.
    always {
        #exponential(arrival_gap);
        Patient patient = Patient(patience=uniform(45.0, 150.0),
                                  nursing=lognormal(17.0, 8.0),
                                  consultation=bernoulli(0.4) ? triangular(10.0, 25.0, 50.0) : 0.0);
        spawn visit(patient, nurse, doctor, stay);
    }
    init { #(days * 24 * 60) Terminate; }
    final { printf("%d patients were seen, and stayed %.1f minutes on average\n", count(stay), mean(stay)); }
}
