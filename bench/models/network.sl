// A Jackson network of 20 single servers at load 0.7. After each visit a job leaves with probability 0.2, or goes to
// any station. The mean time in the network is 5 / 0.3.
param int jobs = 1000000;
const int STATIONS = 20;

func void job(resource stations[], tally in_network) {
    float arrived = now();
    for (bool staying = true; staying; staying = random() >= 0.2)
        acquire(stations[randint(0, STATIONS - 1)]) { #exponential(1.0); }
    record(in_network, now() - arrived);
}

main() {
    resource stations[] = array(STATIONS, resource(1));
    tally in_network;
    init {
        for (int i = 0; i < jobs; i++) #exponential(1.0 / 2.8) spawn job(stations, in_network);
    }
}
