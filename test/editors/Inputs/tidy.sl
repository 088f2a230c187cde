// A heading.
import "parts.sl";
enum Kind { a, b = -1, };
enum Long {
    one, two,
    three
}
param int n = 3 in 1:9;        //how many
param float longer_name = -.5; // lined up

param int p = 1; param int q = 2; // describes both
const int[] T = {1, 2, {3}};
const string S = "a  ,b";
object Job(int id, float size: 1.0, signal bool on[]);
func map<int, channel<Job>> f(int a[], func float g(float x) = sqrt) {
    int x = - -a[0] + +1,
        y = ~x << 2;
    x++;
    --y;
    if (x > 0 &&
        y > 0) { return f(a, g=v => v * 2); }
    else if (!true) { }
    else
        x = x > 1 ? 1 .max(2) : a.len();
    while (x < 3) {
        x++;
    }
    do {
        x--;
    } while (x > 0);
    for (;;) break;
    for;; { break; }
    for (int i : a) if (i > 0) x++;
        else x--;
    for (int i = 0; i < 3; i++)
        for (int j = 0;;)
            #1
            x++;
    if (x > 0) #2
        x++;
    #job.size (x > 0 ? job : job).id++;
    try {
        #x;
    } interrupted (string why) { /* nothing */ }
    select {
        for (int i : a)
            case acquire(r) {
                #1
            }
        if (x > 0) case Job j = get(c, where: j => j.id == x) { }
        default { wait until (x > 1); }
    }
    print(/* first */ 1, // one
          [
              2,
              3
              // the end
          ], f(
              4));
    /* A comment
     * of two lines. */

    // Last.
}
main() {
    int k;
    init { spawn f([1], x => x); }
    always {
        if (k > 0) {
            print("a line that is long enough to be too long", k, k, k, k, k, k, k, k, k, k, k, k, k, k, k, k, k, k, k, k, k, k);
        }
    }
}
// The end.
