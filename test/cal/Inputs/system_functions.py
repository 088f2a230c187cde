"""What the system functions do in rules, and those whose effect is random or shows only in pictures."""
import struct
import tempfile
from collections import Counter
from pathlib import Path

from automata import cells_of, emitted, frames, output, run

OFFSETS = {"north": (0, -1), "northeast": (1, -1), "east": (1, 0), "southeast": (1, 1), "south": (0, 1),
           "southwest": (-1, 1), "west": (-1, 0), "northwest": (-1, -1), "center": (0, 0)}


def program(setup, **actors):
    """Type 0 is Floor. An actor is its rules, or its variables, a '|' and its rules."""
    text = ""
    for name, body in {"Floor": "", **actors}.items():
        variables, _, rules = body.rpartition("|")
        text += f"actor_type {name} = | init: {variables} rules: {rules} default => {{ }} |\n"
    return text + f"def void setup() {{ {setup} }}"


def story(source, count):
    return ["/".join(frame) for frame in frames(source, count, "-O0")]


def directions_wrap_around_the_torus():
    for name, (dx, dy) in OFFSETS.items():
        source = program("grid_size(4, 3); set_grid([Pen]);", Pen=f"true => {{ assign_type({name}, Ink); }}", Ink="")
        assert cells_of(frames(source, 2, "-O0")[1], "2") == {(dx % 4, dy % 3)}, name


def cells_go_column_by_column_and_a_later_write_wins():
    source = program("set_grid([Floor, Late; Early, Floor]);", Early="true => { assign_type(north, Early); }",
                     Late="true => { assign_type(west, Late); }")
    assert story(source, 2)[1] == "22/10"


def variables_follow_a_move_and_new_actors_start_afresh():
    source = program("grid_size(6, 1); set_grid([Runner]);", Egg="int n = 0; | n < 1 => { n = n + 1; } "
                     "true => { assign_type(center, Floor); }",
                     Runner="int n = 0; | n < 3 => { move(east, Egg); n = n + 1; }")
    assert story(source, 6) == ["200000", "120000", "112000", "011200", "001200", "000200"]


def a_move_carries_the_actor_as_its_own_rule_left_it():
    source = program("set_grid([Grub, Floor]);", Grub="true => { assign_type(center, Moth); move(east, Floor); }",
                     Moth="")
    assert story(source, 2)[1] == "02"
    source = program("set_grid([Pen, Runner, Floor]);", Pen="true => { assign_type(east, Pen); }",
                     Runner="true => { move(east, Floor); }")
    assert story(source, 2)[1] == "102"


def rules_read_the_old_value_of_a_variable():
    source = program("set_grid([Clock]);", Clock='int n = 5; | true => { n = n + 1; printf("%d ", n); }')
    assert run(source, "--until", 3, "--frames", "none", "-O0").stdout == "5 6 "


def rules_can_set_any_cell():
    source = program("set_grid([Pen, Floor, Floor, Floor]);", Pen="true => { set_actor(2, 0, Ink); }", Ink="")
    assert story(source, 2)[1] == "1020"


def random_choices_are_even():
    source = program("set_grid([Food, Floor, Food; Floor, Eye, Floor; Floor, Food, Floor]);", Food="",
                     Eye='true => { printf("%d %d %d\\n", randomof(Food), randomof(Eye), random(4)); }')
    lines = output(source, "--until", 1201, "--frames", "none", "-O0").splitlines()
    food, nothing, numbers = (Counter(column) for column in zip(*map(str.split, lines)))
    assert set(food) == set("238") and min(food.values()) > 330
    assert set(nothing) == {"4"}
    assert set(numbers) == set("0123") and min(numbers.values()) > 240


def the_grid_starts_random_and_follows_the_seed():
    for setup in ("", "set_grid([A]); grid_size(100, 100);", "grid_size(100, 100); set_grid([A]); set_grid_random();"):
        source = program(setup, A="", B="")
        frame, = frames(source, 1, "-O0")
        assert (len(frame), len(frame[0])) == (100, 100)
        assert all(3100 < len(cells_of(frame, actor)) < 3550 for actor in "012")
    assert frames(source, 1, "-O0", "--seed", 2) != [frame]


def cell_size_and_chronon_reach_the_display():
    for setup, side, hundredths in (("", 4, 5), ("set_cell_size(7); set_chronon(200);", 7, 20),
                                    ("set_chronos(300);", 4, 30)):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "frames.gif")
            output(program("grid_size(5, 3);" + setup, A=""), "--until", 1, "--frames", path, "-O0")
            gif = path.read_bytes()
        assert struct.unpack_from("<HH", gif, 6) == (5 * side, 3 * side)
        assert struct.unpack_from("<H", gif, gif.index(b"\x21\xf9\x04") + 4) == (hundredths,)


def only_the_support_code_that_is_used_is_included():
    assert "randomof" not in emitted(program("", A=""), "slang")


directions_wrap_around_the_torus()
cells_go_column_by_column_and_a_later_write_wins()
variables_follow_a_move_and_new_actors_start_afresh()
a_move_carries_the_actor_as_its_own_rule_left_it()
rules_read_the_old_value_of_a_variable()
rules_can_set_any_cell()
random_choices_are_even()
the_grid_starts_random_and_follows_the_seed()
cell_size_and_chronon_reach_the_display()
only_the_support_code_that_is_used_is_included()
