"""Checks the examples against what is known of their automata."""
from math import comb

from automata import EXAMPLES, cells_of, example, frames, output


def moved(cells, dx, dy, width, height):
    return {((x + dx) % width, (y + dy) % height) for x, y in cells}


def glider_moves_diagonally_every_four_generations():
    setup = "grid_size(7, 6); set_grid([Dead, Live, Dead; Dead, Dead, Live; Live, Live, Live]);"
    live = [cells_of(frame, "1") for frame in frames(example("life.cal", setup), 4 * 42 + 1)]
    assert all(live[4 * k] == moved(live[0], k, k, 7, 6) for k in range(43))
    assert [k for k, cells in enumerate(live) if cells == live[0]] == [0, 4 * 42]


def life_example_starts_with_a_glider_and_an_acorn():
    first, = frames(example("life.cal"), 1, files={"acorn.rle": (EXAMPLES / "acorn.rle").read_bytes()})
    assert len(cells_of(first, "1")) == 5 + 7


def brains_smallest_ship_flies_a_cell_a_generation():
    setup = "grid_size(9, 6); set_grid([Resting, Firing; Resting, Firing]);"
    for k, frame in enumerate(frames(example("brians_brain.cal", setup), 20)):
        assert cells_of(frame, "1") == moved({(1, 0), (1, 1)}, k, 0, 9, 6)
        assert cells_of(frame, "2") == moved({(0, 0), (0, 1)}, k, 0, 9, 6)


def ant_builds_its_highway():
    source = example("langtons_ant.cal").replace("heading = turned;", 'heading = turned; printf("%d\\n", turned);')
    steps = [int(line) for line in output(source, "--until", 10601, "--frames", "none").split()]
    last_irregular = max(k for k in range(len(steps) - 104) if steps[k] != steps[k + 104])
    assert 9900 < last_irregular < 10000
    assert [abs(sum(part(d) - 1 for d in steps[-104:])) for part in (lambda d: d // 3, lambda d: d % 3)] == [2, 2]


def rule_90_draws_pascals_triangle_mod_2():
    odd = {(32 - n + 2 * k, n) for n in range(32) for k in range(n + 1) if comb(n, k) % 2}
    last = frames(example("rule90.cal"), 32)[-1]
    assert cells_of(last, "1") == odd and not cells_of(last, "2")


def wator_keeps_both_species_and_sharks_alone_starve():
    for frame in frames(example("wator.cal"), 200)[::10]:
        assert cells_of(frame, "1") and cells_of(frame, "2")
    alone = frames(example("wator.cal", "grid_size(9, 9); set_grid([Shark]);"), 7)
    assert [len(cells_of(frame, "2")) for frame in alone] == [1, 1, 1, 1, 1, 0, 0]


glider_moves_diagonally_every_four_generations()
life_example_starts_with_a_glider_and_an_acorn()
brains_smallest_ship_flies_a_cell_a_generation()
ant_builds_its_highway()
rule_90_draws_pascals_triangle_mod_2()
wator_keeps_both_species_and_sharks_alone_starve()
