"""What the tests of pages share."""
import subprocess
from pathlib import Path

from browser import Browser, Keys

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parents[2] / "examples"


def tool(*words, status=0):
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True)
    assert done.returncode == status, done
    return done.stdout


class Page(Browser):
    def make(self, model, *options):
        """Compiles the model into the working directory, and waits for the page's first run."""
        tool("slang-llc", model, "--emit=html", "-o", "page.html", *options)
        assert Path("page.html").stat().st_size < 1_000_000
        self.open("page.html")
        return self.settle()

    def settle(self):
        self.until(lambda: self.status() and not self.find("#stop").is_enabled())
        return self.status()

    def status(self):
        return self.find("#status").text

    def type(self, selector, text):
        self.find(selector).send_keys(Keys.CONTROL, "a", Keys.NULL, Keys.DELETE, text)

    def click(self, selector):
        self.find(selector).click()
        return self.settle()

    def report(self):
        return self.run("return document.querySelector('iframe').contentDocument.querySelector('main').textContent")

    def save(self, label):
        """Gives the file's path, which is in the working directory."""
        next(button for button in self.find_all("#saving button") if button.text == f"Save {label}").click()
        saved, = self.until(lambda: [path for path in self.downloads.iterdir()
                                     if path.suffix in (".csv", ".json", ".html") and path.stat().st_size])
        Path(saved.name).write_bytes(saved.read_bytes())
        saved.unlink()
        return Path(saved.name)

    def agrees(self, model, *options, status=0):
        """Whether it saves the bytes that slang-run does. The quantiles of Student's t come from the C library."""
        tool("slang-run", model, *options, "--csv", "native.csv", "--json", "native.json", status=status)
        tool("slang-report", self.save("JSON"), "--json", "read.json")
        return (self.save("CSV").read_bytes() == Path("native.csv").read_bytes()
                and Path("read.json").read_bytes() == Path("native.json").read_bytes())
