// A forest grows, lightning strikes, and fires spread from tree to tree. Each burning tree is a process of its own, so
// the model does no work where nothing happens.
//
//     slang-run examples/forest_fire.sl --stats
//     slang-run examples/forest_fire.sl --frames fire.gif --set lightning_gap=40

param int side = 64;              // of the square forest, in cells
param float density = 0.6 in 0:1; // the share of the ground that starts with trees
param float seedlings = 20.0;     // per time unit, over the whole forest
param float lightning_gap = 10.0; // the mean time between strikes
param float duration = 200.0;

// The values that `show` draws as black, green and orange.
const int bare = 0;
const int tree = 1;
const int burning = 2;

object Fire(int alight, int burnt);

func void ignite(int ground[], int x, int y, Fire fire, tally fire_size) {
    if (x < 0 || x >= side || y < 0 || y >= side || ground[y * side + x] != tree) return;
    ground[y * side + x] = burning;
    fire.alight++;
    spawn burn(ground, x, y, fire, fire_size);
}

func void burn(int ground[], int x, int y, Fire fire, tally fire_size) {
    #uniform(0.3, 0.7);
    ignite(ground, x - 1, y, fire, fire_size);
    ignite(ground, x + 1, y, fire, fire_size);
    ignite(ground, x, y - 1, fire, fire_size);
    ignite(ground, x, y + 1, fire, fire_size);
    #uniform(1.0, 2.0);
    ground[y * side + x] = bare;
    fire.burnt++;
    fire.alight--;
    if (fire.alight == 0) record(fire_size, fire.burnt);
}

main() {
    int ground[] = array(side * side, bare);
    tally fire_size;
    gauge cover;

    init {
        for (int i = 0; i < len(ground); i++)
            if (bernoulli(density)) ground[i] = tree;
        spawn survey(ground, cover);
        #duration Terminate;
    }
    always {
        #exponential(1.0 / seedlings);
        int spot = randint(0, len(ground) - 1);
        if (ground[spot] == bare) ground[spot] = tree;
    }
    always {
        #exponential(lightning_gap);
        ignite(ground, randint(0, side - 1), randint(0, side - 1), Fire(alight=0, burnt=0), fire_size);
    }
}

func void survey(int ground[], gauge cover) {
    while (true) {
        int trees = 0;
        for (int cell : ground)
            if (cell == tree) trees++;
        record(cover, float(trees) / len(ground));
        show(ground, side);
        #1;
    }
}
