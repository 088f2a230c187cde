"""The examples' translations, as Slang source, show the same frames."""
from automata import EXAMPLES, emitted, example, frames

files = {"acorn.rle": (EXAMPLES / "acorn.rle").read_bytes()}
names = sorted(path.name for path in EXAMPLES.glob("*.cal"))
assert len(names) == 5
for name in names:
    source = example(name)
    direct = frames(source, 6, "-O0", files=files)
    assert direct == frames(emitted(source, "slang"), 6, "-O0", name="model.sl", files=files), name
