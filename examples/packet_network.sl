// Packets cross a chain of routers, each with a finite buffer that drops what does not fit. Times are in milliseconds.
//   slang-run examples/packet_network.sl --reps 50 --sweep buffer=4,8,16,32
param int routers = 4 in 1:100;
param int buffer = 8 in 1:1000; // packets that a router can hold
const float BYTES_PER_MS = 1250;

object Packet(float sent, int size);

func void offer(channel<Packet> queue, Packet packet, tally dropped) {
    select {
        case put(queue, packet) { record(dropped, false); }
        default { record(dropped, true); }
    }
}

func void router(channel<Packet> in, channel<Packet> out, tally dropped) {
    while (true) {
        Packet packet = get(in);
        #(packet.size / BYTES_PER_MS) offer(out, packet, dropped);
    }
}

main() {
    channel<Packet> queues[] = array(routers + 1, channel(buffer));
    tally latency;
    tally dropped;
    init {
        for (int i = 0; i < routers; i++) spawn router(queues[i], queues[i + 1], dropped);
        #10000 Terminate;
    }
    always { #exponential(0.7) offer(queues[0], Packet(now(), choice([64, 576, 1500])), dropped); }
    always {
        Packet packet = get(queues[routers]);
        record(latency, now() - packet.sent);
    }
    final { printf("latency %.2f ms, 99%% within %.2f ms\n", mean(latency), quantile(latency, 0.99)); }
}
