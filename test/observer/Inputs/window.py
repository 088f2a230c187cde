"""Looks at the window of `show` and types into it, on an X server of its own."""
import contextlib
import ctypes
import os
import pty
import subprocess
import time
from pathlib import Path

from PIL import ImageGrab

from harness import PATIENCE, command, eventually, run, same

GREEN, ORANGE, BLUE = (0, 215, 95), (255, 95, 0), (0, 135, 255)
ENDLESS = 'main() { always { show([1, 2, 3, 1], 2); print("frame"); } final { print("final"); } }'


def xdotool(*arguments):
    return subprocess.run(["xdotool", *arguments], capture_output=True, text=True).stdout.strip()


def frames_so_far():
    return Path("output").read_text().count("frame")


@contextlib.contextmanager
def shown(source, *options, stdin=subprocess.DEVNULL):
    with open("output", "w") as output:
        model = subprocess.Popen(command(source, *options), stdin=stdin, stdout=output)
    with model:
        try:
            eventually(frames_so_far)
            window = eventually(lambda: xdotool("search", "--onlyvisible", "--name", "^model.sl"))
            xdotool("windowfocus", "--sync", window)
            yield model, window
        finally:
            model.kill()


def await_title(window, title):
    eventually(lambda: xdotool("getwindowname", window) == title)


def corners(window):
    place = dict(line.split("=") for line in xdotool("getwindowgeometry", "--shell", window).split())
    x, y, width, height = (int(place[key]) for key in ("X", "Y", "WIDTH", "HEIGHT"))
    screen = ImageGrab.grab(xdisplay=os.environ["DISPLAY"])
    return width, height, [screen.getpixel((x + dx, y + dy)) for dy in (0, height - 1) for dx in (0, width - 1)]


def click_close_button(window):
    """Sends what a window manager would."""
    xlib = ctypes.CDLL("libX11.so.6")
    xlib.XOpenDisplay.restype = ctypes.c_void_p
    display = ctypes.c_void_p(xlib.XOpenDisplay(None))
    protocols, delete = (xlib.XInternAtom(display, name, 0) for name in (b"WM_PROTOCOLS", b"WM_DELETE_WINDOW"))
    client_message = (ctypes.c_long * 24)(33, 0, 0, 0, int(window), protocols, 32, delete)
    xlib.XSendEvent(display, ctypes.c_ulong(int(window)), 0, ctypes.c_long(0), client_message)
    xlib.XCloseDisplay(display)


def the_default_window_draws_pauses_steps_and_closes():
    with shown(ENDLESS) as (model, window):
        eventually(lambda: corners(window) == (32, 32, [GREEN, ORANGE, BLUE, GREEN]))
        xdotool("key", "space")
        await_title(window, "model.sl (paused)")
        xdotool("windowsize", window, "100", "100")
        eventually(lambda: corners(window) == (100, 100, [GREEN, ORANGE, BLUE, GREEN]))
        paused_at = frames_so_far()
        time.sleep(0.3)
        same(frames_so_far(), paused_at)
        xdotool("key", "Right")
        eventually(lambda: frames_so_far() > paused_at)
        time.sleep(0.2)
        same(frames_so_far(), paused_at + 1)
        xdotool("key", "p")
        eventually(lambda: frames_so_far() > paused_at + 3)
        click_close_button(window)
        same(model.wait(PATIENCE), 0)
        assert "final" not in Path("output").read_text()


def the_window_answers_during_a_long_wait():
    with shown(ENDLESS, "--frames", "window", "--realtime", "1000") as (model, _):
        xdotool("key", "Escape")
        same(model.wait(PATIENCE), 0)


def the_last_frame_stays_only_for_a_user_at_a_terminal():
    source = 'main() { init { show([1], 1); show([2, 3], 2, cell_size=20); print("frame"); } }'
    same(run(source, "--frames", "window").stdout, "frame\n")
    with shown(source, stdin=pty.openpty()[1]) as (model, window):
        await_title(window, "model.sl (finished)")
        eventually(lambda: corners(window) == (40, 20, [ORANGE, BLUE, ORANGE, BLUE]))
        xdotool("key", "q")
        same(model.wait(PATIENCE), 0)


assert "error: cannot open a window: " in run(ENDLESS, "--frames", "window", status=2).stderr
with subprocess.Popen(["Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "320x240x24"],
                      stdout=subprocess.PIPE, text=True) as server:
    try:
        os.environ["DISPLAY"] = ":" + server.stdout.readline().strip()
        the_default_window_draws_pauses_steps_and_closes()
        the_window_answers_during_a_long_wait()
        the_last_frame_stays_only_for_a_user_at_a_terminal()
    finally:
        server.terminate()
