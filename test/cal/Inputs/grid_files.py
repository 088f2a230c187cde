"""read_grid, on good files and bad."""
from automata import frames, run

PROGRAM = "".join(f"actor_type {name} = | init: rules: default => {{ }} |\n" for name in "ABC") + """\
def void setup() {
    %s
}"""
READ = 'read_grid("g");'

GOOD = [
    (b"012\n210\n\n", READ, ["012", "210"]),
    ("\r\n 012 \r\n210".encode("utf-16"), READ, ["012", "210"]),
    (b"12\n", "grid_size(3, 2);" + READ, ["120", "000"]),
    (b"10\n", 'set_grid([C, C, C; C, C, C]); read_grid("g", 1, 1);', ["222", "210"]),
    (b"#N Glider\n#C x = 9\nx = 3, y = 3, rule = B3/S23\nbo$2bo$3o!\nwords", READ, ["010", "001", "111"]),
    (b"x=12,y=4\n1\n1bo2$\n.A B!", READ, ["000000000001", "0" * 12, "012000000000", "0" * 12]),
]
BAD = [
    (b"", "the file is empty"),
    (b"01\n0\n", "on line 2, the row is 1 wide, but the first is 2 wide"),
    (b"01\n03\n", "on line 2, '3' stands for actor type 3, but the program's go from 0 to 2"),
    ("0é\n".encode(), "on line 1, 'é' is not a cell; a frame has 0-9 and a-z, and RLE starts with 'x = '"),
    (b"01\n\n10\n", "on line 3, a second frame starts; keep one, with no empty line inside it"),
    (b"x = 2\no!", "on line 1, the header must be like 'x = 3, y = 2', for 1 to 100000000 cells"),
    (b"x = 99999, y = 99999\no!", "on line 1, the header must be like 'x = 3, y = 2', for 1 to 100000000 cells"),
    (b"x = 2, y = 1\n99999999999o!", "on line 2, the pattern outgrows its header's 2 by 1"),
    (b"x = 2, y = 1\no$o!", "on line 2, the pattern outgrows its header's 2 by 1"),
    (b"x = 2, y = 1\nC!", "on line 2, 'C' stands for actor type 3, but the program's go from 0 to 2"),
    (b"x = 2, y = 1\no?!", "on line 2, '?' is not RLE, which has counts, b, o, '.', A-X, '$' and '!'"),
    (b"x = 2, y = 2\no$", "on line 2, the pattern ends without its '!'"),
]

for content, setup, expected in GOOD:
    assert frames(PROGRAM % setup, 1, "-O0", files={"g": content}) == [expected], content
for content, problem in BAD:
    done = run(PROGRAM % READ, "--until", 1, "-O0", files={"g": content})
    assert done.returncode == 3, content
    assert done.stderr.splitlines()[0] == f"model.cal:5:5: error: cannot read the grid in 'g': {problem}", done.stderr
