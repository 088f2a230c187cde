// Memory: a gauge of 20 values should take under 1 KB.
param int n = 20000;
main() {
    gauge[] all = array(n, gauge());
    init { for (int k = 0; k < 20; k++) { for (gauge g : all) record(g, exponential(1)); #1; } }
}
