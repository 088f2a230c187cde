"""Rules that run a strip at a time give the frames that they give cell by cell."""
from pathlib import Path

from automata import example, frames, runs_by_strips

EVERY_READ = Path(__file__).with_name("every_read.cal").read_text() + "def void setup() { SETUP }"


def cell_by_cell(source):
    """A rule that could print, though it never fires, makes the order of cells matter."""
    return source.replace("rules:", 'rules: false => { printf("never"); }', 1)


def compare(rules, width, height, *options):
    source = rules.replace("SETUP", f"grid_size({width}, {height});")
    by_strips = frames(source, 12, *options)
    assert by_strips == frames(cell_by_cell(source), 12, "-O0"), (source, width, height)
    return by_strips


for rules in (EVERY_READ, example("life.cal", "SETUP"), example("brians_brain.cal", "SETUP")):
    sample = rules.replace("SETUP", "")
    assert runs_by_strips(sample) and not runs_by_strips(cell_by_cell(sample))
    # Wide enough for whole vectors and a remainder.
    assert len({tuple(frame) for frame in compare(rules, 301, 9)}) == 12
for size in ((1, 1), (2, 3), (5, 1), (1, 4), (3001, 7), (9001, 4)):
    compare(EVERY_READ, *size, "-O0")

# An initialiser that a rule sets off counts as part of the rule.
assert not runs_by_strips(EVERY_READ.replace("SETUP", "").replace("life = 2", "life = random(3)"))
