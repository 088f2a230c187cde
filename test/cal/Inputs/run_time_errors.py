"""Each fault is reported at the user's own call or operator, and every note points into the user's file."""
from automata import run

PROGRAM = """\
actor_type A = | init: rules: default => { } |
def void setup() {
    grid_size(4, 3);
    %s
}
"""
OUTSIDE = "does not fit in the grid, which is 4 by 3"
FAULTS = [
    ("grid_size(0, 5);", "a grid cannot be 0 by 5; it holds from 1 to 100000000 cells"),
    ("grid_size(70000, 70000);", "a grid cannot be 70000 by 70000; it holds from 1 to 100000000 cells"),
    ("set_actor(4, 0, A);", "(4, 0) is outside the grid, which is 4 by 3"),
    ("set_actor(0, -1, A);", "(0, -1) is outside the grid, which is 4 by 3"),
    ("set_grid_pattern(4, A, A, 1, 1, 0, 0);",
     "there is no pattern 4; use 0 (checkerboard), 1 (rows), 2 (columns) or 3 (fill)"),
    ("set_grid_pattern(0, A, A, 2, 1, 3, 0);", f"an area of 2 by 1 at (3, 0) {OUTSIDE}"),
    ("set_grid([A; A; A; A]);", f"an area of 1 by 4 at (0, 0) {OUTSIDE}"),
    ("set_grid([A], 0, 3);", f"an area of 1 by 1 at (0, 3) {OUTSIDE}"),
    ("set_chronon(-1);", "a chronon cannot last -1 milliseconds"),
    ("set_cell_size(0);", "a cell cannot be 0 pixels wide"),
    ("random(0);", "'random' needs an upper bound of 1 or more, not 0"),
    ('read_grid("absent");',
     "cannot read 'absent': there is no such file in the working directory or beside the model"),
]


def check(source, first_line):
    done = run(source, "--until", 2, "--frames", "none", "-O0")
    lines = [line for line in done.stderr.splitlines() if " error: " in line or " note: " in line]
    assert done.returncode == 3 and lines[0] == first_line, done.stderr
    assert all(line.startswith("model.cal:") for line in lines), done.stderr
    return lines


for statement, message in FAULTS:
    check(PROGRAM % statement, f"model.cal:4:5: error: {message}")
check(PROGRAM.replace("default", "1 / (neighborhood(A) - 8) > 0 => { } default") % "",
      "model.cal:1:33: error: integer division by zero")
report = check(PROGRAM % "max(0);" + "def int max(int n) { if (n > 0) return n; }",
               "model.cal:6:43: error: 'max' has reached its end without a 'return'")
assert "model.cal:4:5: note: in 'max', called from here" in report, report
