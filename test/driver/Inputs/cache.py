"""An entry is written by renaming a new file into place, so one that keeps its inode has not been compiled again."""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

MODEL = 'import "part.sl";\nmain() { init { int n = 2147483647; print(part() + n); } }\n'


class CacheTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.cache = self.folder / "cache/slangsim"
        self.environment = os.environ | {"XDG_CACHE_HOME": str(self.cache.parent)}
        (self.folder / "model.sl").write_text(MODEL)
        self.write_part(-7)

    def write_part(self, value):
        (self.folder / "part.sl").write_text(f"func int part() {{ return {value}; }}\n")

    def start(self, *options, tool="slang-run", model="model.sl"):
        return subprocess.Popen([tool, model, "-O1", *options], cwd=self.folder, env=self.environment, text=True,
                                stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def output(self, *options, text="", **how):
        return self.start(*options, **how).communicate(text)[0]

    def entries(self):
        return {path.name: (path.stat().st_ino, path.stat().st_size) for path in self.cache.glob("llvmcache-*")}

    def only_entry(self):
        name, = self.entries()
        return self.cache / name

    def test_a_model_is_compiled_once(self):
        self.assertEqual(self.output(), "2147483640\n")
        before = self.entries()
        self.assertEqual(len(before), 1)
        self.assertEqual(self.output("--seed", "5"), "2147483640\n")
        self.assertEqual(self.entries(), before)

    def test_an_edit_to_an_import_counts_even_with_the_same_size_and_time(self):
        self.output()
        stamp = (self.folder / "part.sl").stat()
        self.write_part(-8)
        os.utime(self.folder / "part.sl", ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
        self.assertEqual(self.output(), "2147483639\n")
        (self.folder / "part.sl").unlink()
        self.assertIn("error", self.output())

    def test_options_count(self):
        self.write_part(1)
        self.assertIn("integer overflow", self.output())
        self.assertEqual(self.output("--overflow=wrap"), "-2147483648\n")
        self.assertIn("integer overflow", self.output())

    def test_another_build_has_entries_of_its_own(self):
        self.output()
        self.output(tool=shutil.copy(shutil.which("slang-run"), self.folder))
        self.assertEqual(len(self.entries()), 2)

    def test_standard_input_counts(self):
        for number in 1, 2, 1:
            self.assertEqual(self.output(model="-", text=f"main() {{ init {{ print({number}); }} }}"), f"{number}\n")
        self.assertEqual(len(self.entries()), 2)

    def test_warnings_are_repeated(self):
        self.write_part("-(10 ^ 6)")
        first, before = self.output(), self.entries()
        self.assertIn("part.sl:1:", first)
        self.assertEqual((self.output(), self.entries()), (first, before))

    def test_a_damaged_entry_is_compiled_again(self):
        self.output()
        whole = self.only_entry().read_bytes()
        middle = len(whole) // 2
        flipped = whole[:middle] + bytes([whole[middle] ^ 1]) + whole[middle + 1:]
        for damaged in b"", whole[:middle], flipped, whole + b"\0", b"9" * 100:
            self.only_entry().write_bytes(damaged)
            self.assertEqual(self.output(), "2147483640\n")
            self.assertEqual(self.only_entry().read_bytes(), whole)

    def test_what_others_can_write_is_not_used(self):
        self.output()
        self.only_entry().chmod(0o666)
        self.output()
        self.assertEqual(self.only_entry().stat().st_mode & 0o777, 0o600)
        os.utime(self.only_entry(), (1, 1))
        self.cache.chmod(0o777)
        self.assertEqual(self.output() + self.output("--overflow=wrap"), "2147483640\n" * 2)
        self.assertEqual(self.only_entry().stat().st_mtime, 1)

    def test_a_folder_that_cannot_be_made_does_no_harm(self):
        self.cache.parent.write_text("a file")
        self.assertEqual(self.output(), "2147483640\n")

    def test_it_can_be_turned_off(self):
        self.assertEqual(self.output("--no-cache"), "2147483640\n")
        self.assertFalse(self.cache.parent.exists())

    def test_many_processes_at_once(self):
        running = [self.start() for _ in range(8)]
        self.assertEqual([process.communicate()[0] for process in running], ["2147483640\n"] * 8)
        self.assertEqual(len(self.entries()), 1)

    def test_the_oldest_entries_make_room(self):
        self.output()
        used = self.only_entry().name
        os.utime(self.only_entry(), (1, 1))
        for number in range(1100):
            path = self.cache / f"llvmcache-{number}"
            path.touch()
            os.utime(path, (2 + number, 2 + number))
        self.output()
        self.output("--overflow=wrap")
        self.assertEqual(len(self.entries()), 1000)
        self.assertLess({used, "llvmcache-1099"}, set(self.entries()))


unittest.main()
