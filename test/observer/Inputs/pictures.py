"""Decodes the GIF and PNG files of `show` with Pillow."""
import os
from pathlib import Path

from PIL import Image, ImageSequence

from harness import interrupt, run, same

DARK, GREEN, ORANGE, BLUE, GREY = (28, 28, 28), (0, 215, 95), (255, 95, 0), (0, 135, 255), (128, 128, 128)
TWO_FRAMES = "main() { init { show([0, 1, 2, 3, 0, 0], 3); #1 show([3, 2, 1, 0, 0, 1], 3); } }"
FIRST, SECOND = [[DARK, GREEN, ORANGE], [BLUE, DARK, DARK]], [[BLUE, ORANGE, GREEN], [DARK, DARK, GREEN]]


def cells(image, side=16):
    image = image.convert("RGB")
    small = image.resize((image.width // side, image.height // side), Image.NEAREST)
    assert small.resize(image.size, Image.NEAREST).tobytes() == image.tobytes(), "a cell is not one colour"
    return [[small.getpixel((x, y)) for x in range(small.width)] for y in range(small.height)]


def frames(path, side=16):
    return [cells(frame, side) for frame in ImageSequence.Iterator(Image.open(path))]


def a_gif_holds_every_frame():
    same(run(TWO_FRAMES, "--frames", "out.gif").stdout, "")
    same(frames("out.gif"), [FIRST, SECOND])
    same([Image.open("out.gif").info[key] for key in ("duration", "loop")], [100, 0])


def the_model_may_choose_size_and_pace():
    run("main() { init { show([1, 2], 2, cell_size=3, seconds=0.25); } }", "--frames", "out.gif")
    same(frames("out.gif", 3), [[[GREEN, ORANGE]]])
    same(Image.open("out.gif").info["duration"], 250)


def a_png_holds_the_last_frame_or_one_each():
    run(TWO_FRAMES, "--frames", "out.PNG")
    same(frames("out.PNG"), [SECOND])
    run(TWO_FRAMES, "--frames", "step{frame}.png")
    same({path.name: frames(path) for path in Path().glob("step*")},
         {"step000000.png": [FIRST], "step000001.png": [SECOND]})


def a_gif_grows_to_its_largest_frame():
    run("main() { init { show([1], 1); show([2, 2, 2, 2], 2); show([3, 3], 2); } }", "--frames", "out.gif")
    same(frames("out.gif"), [[[GREEN, DARK], [DARK, DARK]], [[ORANGE] * 2] * 2, [[BLUE, BLUE], [DARK, DARK]]])


def both_formats_agree_on_a_large_noisy_frame():
    for path in "noise.gif", "noise.png":
        run("""main() {
                   init { int a[]; for (int i = 0; i < 35000; i++) push(a, randint(0, 40)); a[0] = 999; show(a, 700); }
               }""", "--frames", path)
    (picture,) = frames("noise.png", 1)
    assert frames("noise.gif", 1) == [picture]
    same((len(picture), len(picture[0]), picture[0][0]), (50, 700, GREY))
    same(len({colour for row in picture for colour in row}), 37)


def the_files_survive_a_bad_end():
    for path in "out.gif", "out.png":
        run('main() { init { show([1], 1); assert(false, "stop"); } }', "--frames", path, status=3)
        same(frames(path), [[[GREEN]]])
        interrupt("main() { init { show([2], 1); print(1); #1000; } }", "--frames", path, "--realtime", "1")
        same(frames(path), [[[ORANGE]]])
        done = run("main() { init { } }", "--frames", path)
        assert f"warning: the model never called show, so there is no frame for '{path}'" in done.stderr, done
        Image.open(path).load()


def libraries_are_loaded_only_when_needed():
    def loaded(source, *options):
        log = run(source, *options, env={**os.environ, "LD_DEBUG": "files", "DISPLAY": "none"}).stderr
        return [name for name in ("libSDL2", "libpng", "libgif") if name in log]

    same(loaded("main() { init { } }"), [])
    same(loaded("main() { init { } }", "--frames", "window"), [])
    same(loaded(TWO_FRAMES, "--frames", "out.gif"), ["libgif"])


a_gif_holds_every_frame()
the_model_may_choose_size_and_pace()
a_png_holds_the_last_frame_or_one_each()
a_gif_grows_to_its_largest_frame()
both_formats_agree_on_a_large_noisy_frame()
the_files_survive_a_bad_end()
libraries_are_loaded_only_when_needed()
