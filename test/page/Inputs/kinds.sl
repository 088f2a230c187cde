// Has a param of each type, and a comment that is <b>not bold</b>.
enum Rule { first, last }
param int count = 3 in 1:9;
param int twice = 2 * count; // <i>twice</i> the count
param long big = 1;
param float limit = INFINITY;
param bool open = false;
param Rule rule = first;
param string greeting = "hello";

main() {
    tally sizes;
    init {
        record(sizes, twice + random(), by=greeting);
        print(greeting, rule, open, big, limit, twice);
    }
}
