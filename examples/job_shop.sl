// A job shop: each job visits every work centre once, in an order of its own. When a machine comes free, a dispatching
// rule picks its next job. Which rule keeps to the due dates best? Times are in hours.
//   slang-run examples/job_shop.sl --reps 50 --warmup 500 --sweep rule=fifo,spt,edd,slack,critical_ratio
param Rule rule = spt;
param int centres = 6 in 2:20;
param float load = 0.85 in 0.1:0.99; // the share of time that each machine is busy
param float allowance = 6 in 1:20;   // a job is due this many times its work after it arrives

enum Rule { fifo, spt, edd, slack, critical_ratio }

object Operation(int centre, float hours);
object Job(float arrived, float due, Operation[] route);
object Shop(channel<Job>[] queues, gauge in_progress, tally flow_time, tally tardiness, tally late);

func float work_left(Operation[] route) {
    float hours;
    for (Operation step : route) hours += step.hours;
    return hours;
}

// The job with the lowest of these goes next. The last two change while a job waits.
func float urgency(Job job) {
    switch (rule) {
        case fifo { return 0; }
        case spt { return job.route[0].hours; }
        case edd { return job.due; }
        case slack { return (job.due - now() - job.route.work_left()) / job.route.len(); }
        case critical_ratio { return (job.due - now()) / job.route.work_left(); }
    }
}

func Job order(stream luck) {
    Operation[] route;
    for (int centre = 0; centre < centres; centre++) route.push(Operation(centre, exponential(1, stream=luck)));
    route.shuffle(stream=luck);
    return Job(now(), now() + allowance * route.work_left(), route);
}

func void move_on(Shop shop, Job job) {
    if (job.route.len() > 0) return shop.queues[job.route[0].centre].put(job);
    shop.in_progress.record(shop.in_progress.amount() - 1);
    shop.flow_time.record(now() - job.arrived);
    shop.tardiness.record(max(0, now() - job.due));
    shop.late.record(now() > job.due);
}

func void machine(Shop shop, channel<Job> queue) {
    while (true) {
        Job job = queue.get(least=urgency);
        #job.route.remove(0).hours
        shop.move_on(job);
    }
}

main() {
    stream orders;
    gauge in_progress;
    tally flow_time, tardiness, late;
    Shop shop = Shop(array(centres, channel()), in_progress, flow_time, tardiness, late);
    init {
        for (channel<Job> queue : shop.queues) spawn shop.machine(queue);
        #10_000 Terminate;
    }
    always {
        #exponential(1 / load, stream=orders)
        in_progress.record(in_progress.amount() + 1);
        shop.move_on(order(orders));
    }
    final {
        printf("%s: %.1f hours in the shop, and %.0f%% of jobs late\n", rule, flow_time.mean(), 100 * late.mean());
    }
}
