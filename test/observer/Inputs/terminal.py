"""Runs `show` in a pseudo-terminal, and checks the screen that its escape sequences make."""
import contextlib
import os
import pty
import re
import subprocess
import termios
import time

from harness import command, same

DARK, GREEN, ORANGE, BLUE = 234, 41, 202, 33


def output(source, *options, size=(24, 80), **environment):
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, size)
    model = subprocess.Popen(command(source, *options), stdin=subprocess.DEVNULL, stdout=theirs, stderr=theirs,
                             env={**os.environ, "TERM": "xterm", **environment})
    os.close(theirs)
    received = b""
    with contextlib.suppress(OSError):
        while chunk := os.read(ours, 65536):
            received += chunk
    os.close(ours)
    same(model.wait(), 0)
    return received.decode()


def screen(text):
    """Gives lines of characters, with a colour for a space and a pair of colours for a half block."""
    lines, line, row, colours = [], [], 0, {}
    for arguments, letter, character in re.findall(r"\x1b\[([\d;]*)(\w)|([^\r])", text):
        if letter == "m":
            colours = {} if arguments == "0" else {**colours, arguments[0]: int(arguments[5:] or -1)}
        elif letter == "A":
            row -= int(arguments)
        elif letter == "J":
            del lines[row:]
        elif character == "\n":
            lines[row:row + 1], row, line = [line], row + 1, []
        elif character:
            background = colours.get("4", -1)
            line.append({" ": background, "▀": (colours.get("3"), background)}.get(character, character))
    same(colours, {})
    return lines


def a_frame_replaces_the_last():
    same(screen(output('main() { init { print("a"); show([0, 0, 0], 1); show([1, 2, 3, 0], 2); print("b"); } }')),
         [["a"], [GREEN, GREEN, ORANGE, ORANGE], [BLUE, BLUE, DARK, DARK], ["b"]])


def printed_text_is_never_drawn_over():
    same(screen(output('main() { init { show([1], 1); print("a"); show([2], 1); show([3], 1); } }')),
         [[GREEN, GREEN], ["a"], [BLUE, BLUE]])


def large_frames_shrink_to_fit():
    same(screen(output("main() { init { show([1, 2, 3, 0, 2, 1], 2); } }", size=(3, 80))),
         [[(GREEN, BLUE), (ORANGE, DARK)], [(ORANGE, -1), (GREEN, -1)]])
    same(screen(output("main() { init { show(array(40000, 1), 200); } }", size=(11, 80))), [[(GREEN, GREEN)] * 20] * 10)


def a_frame_stands_as_long_as_asked():
    start = time.monotonic()
    output("main() { init { show([1], 1, seconds=0.7); show([2], 1); } }")
    assert time.monotonic() - start >= 0.7


def the_default_falls_back():
    source = "main() { init { show([1, 2], 2); } }"
    same(output(source, TERM="dumb"), "12\r\n\r\n")
    same(output(source, NO_COLOR="1"), "12\r\n\r\n")
    same(screen(output(source, DISPLAY="none", SDL_VIDEODRIVER="x11")), [[GREEN, GREEN, ORANGE, ORANGE]])


a_frame_replaces_the_last()
printed_text_is_never_drawn_over()
large_frames_shrink_to_fit()
a_frame_stands_as_long_as_asked()
the_default_falls_back()
