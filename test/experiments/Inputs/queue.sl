// M/M/c with one arrival in each unit of time. With one server the mean time in the system is service / (1 - service).
param int servers = 1;
param float service = 0.5;
param string note = "plain";

func void customer(resource desk, tally stay, float work) {
    float arrived = now();
    acquire(desk) { #work; }
    record(stay, now() - arrived);
}

main() {
    resource desk = resource(servers);
    tally stay;
    always { #exponential(1.0) spawn customer(desk, stay, exponential(service)); }
    final { print(servers, count(stay)); }
}
