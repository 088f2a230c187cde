// Three exponential stations in a line, with blocking after service. The first never starves. The rates add up to 20,
// and so do the two later buffers, which count the job in service.
param int rate1 = 6;
param int rate2 = 7;
param int buffer2 = 12;
param int jobs = 2000;

main() {
    stream first;
    stream second;
    stream third;
    init {
        int rate3 = 20 - rate1 - rate2;
        int buffer3 = 20 - buffer2;
        require(rate3 >= 1);
        // When each job leaves each station. The first 20 places stand for the time before the start.
        int settled = 20 + 200;
        int last = settled + jobs;
        float left1 = 0;
        float left2[] = array(last + 1, 0.0);
        float left3[] = array(last + 1, 0.0);
        for (int j = 20; j <= last; j++) {
            left1 = max(left1 + exponential(1.0 / rate1, stream=first), left2[j - buffer2]);
            left2[j] = max(max(left1, left2[j - 1]) + exponential(1.0 / rate2, stream=second), left3[j - buffer3]);
            left3[j] = max(left2[j], left3[j - 1]) + exponential(1.0 / rate3, stream=third);
        }
        result("throughput", jobs / (left3[last] - left3[settled]));
    }
}
