// The hardest case for a selection: design 7 is ahead of all the others by just more than 1. The designs have unequal
// variances, and share no luck.
param int design = 0;
param float lead = 1.001;

main() {
    tally score;
    tally load;
    stream luck = stream("design " + string(design));
    init {
        record(score, normal(design == 7 ? lead : 0, 2 + design % 3, stream=luck));
        record(load, normal(design, 1, stream=luck));
    }
}
