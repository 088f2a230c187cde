// Bit operators in a tight loop, and sorting by a lambda's key.
param string part = "sort";

object Job(int id, float due, float work);

func long xorshift(long x) {
    x ^= x << 13;
    x ^= x >>> 7;
    return x ^ x << 17;
}

func long sortJobs(int count, int rounds) {
    Job[] jobs;
    long x = 1, answer;
    for (int i = 0; i < count; i++) {
        x = xorshift(x);
        push(jobs, Job(i, x >>> 40, x & 0xffff));
    }
    for (int round = 0; round < rounds; round++) {
        sort(jobs, key=j => (round & 1) == 0 ? j.due - round * j.work : j.work);
        answer += jobs[round].id;
    }
    return answer;
}

func long spin(int rounds) {
    long x = 1;
    for (int i = 0; i < rounds; i++) x = xorshift(x);
    return x >>> 40;
}

main() { init { print(part == "sort" ? sortJobs(100_000, 30) : spin(200_000_000)); } }
