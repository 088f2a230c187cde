// Has every way in which a customer can come to a station or leave it. Whole times make many of them coincide.
object Sample(int size);

func float span(int longest) { return randint(0, longest); }

func void recover(resource beds) { #span(9) release(beds); }

func void patient(resource[] desks, resource doctors, resource beds, level oxygen, channel<Sample> lab) {
    try {
        select {
            for (resource desk : desks) case acquire(desk) { #span(6); }
            case wait until (amount(oxygen) < 2) { }
            case #span(4) { return; }
        }
        int acuity = randint(0, 2);
        use(doctors, span(9), priority=acuity, preempt=acuity == 2, amount=randint(1, 2));
        select {
            case get(oxygen, randint(1, 9)) { }
            case put(lab, Sample(acuity)) { }
            case #2 { }
        }
        acquire([beds, doctors]) { #span(2); }
        #span(3) acquire(beds, priority=1);
        hand_over(beds, spawn recover(beds));
    } interrupted { }
}

func void harass(process victim) {
    #span(25);
    if (bernoulli(0.5)) interrupt(victim, "called away"); else cancel(victim);
}

func void cleaner(resource beds) {
    acquire(beds, amount=2);
    #span(2) release(beds, 1);
    #span(2) release(beds, 1);
}

main() {
    resource[] desks = array(2, resource());
    resource doctors = resource(schedule([5, 3, 0, 6], every=20), shift_end="relieve");
    resource beds = resource(schedule([5, 4], every=30), shift_end="finish");
    resource porter = resource(schedule([1, 0], every=7), shift_end="pause");
    level oxygen = level(20, 10);
    channel<Sample> lab = channel(2);
    channel<int> results = channel(0);
    always {
        #span(6) process p = spawn patient(desks, doctors, beds, oxygen, lab);
        if (bernoulli(0.4)) spawn harass(p);
    }
    always { #11 outage(doctors, span(5), preempt=bernoulli(0.5)); }
    always { #17 spawn cleaner(beds); }
    always { #13 set_capacity(desks[1], randint(0, 2)); }
    always { #9 put(oxygen, 7); }
    always { Sample sample = get(lab); use(porter, 1 + span(4)); put(results, sample.size); }
    always { get(results); #span(8); }
}
