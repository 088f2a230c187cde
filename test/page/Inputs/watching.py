"""One run: its animation, its pictures and what it prints, on a phone."""
from driving import EXAMPLES, Keys, Page, tool

PIXELS = """const canvas = document.querySelector('.pictures canvas');
const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
return Array.from({ length: data.length / 4 }, (_, i) => (data[4 * i + 1] > 99 ? '1' : '0')).join('')"""

with Page(390, 800) as page:
    def fits():
        return page.run("return document.documentElement.scrollWidth") <= 390

    clinic = EXAMPLES / "clinic.sl"
    page.make(clinic, "--reps", "2", "--set", "days=1")
    assert fits()
    page.find("#results-tab").send_keys(Keys.RIGHT)
    page.settle()
    page.type("#replication", "3" + Keys.ENTER)
    page.settle()
    assert page.find(".printed").text + "\n" == tool("slang-run", clinic, "--set", "days=1", "--replication", "3")
    page.find(".player input[type=range]").send_keys(Keys.END)
    page.until(lambda: "1,440" in page.find(".player").text or "1440" in page.find(".player").text)
    assert "nurse" in page.find(".player").text and fits()

    # It never ends, and reads a file.
    life = EXAMPLES / "cal/life.cal"
    assert page.make(life, "--window", "5:40") == "This is the run up to time 41."
    page.find(".pictures input").send_keys(Keys.HOME, Keys.RIGHT, Keys.RIGHT)
    assert page.find(".clock").text == "time 7"
    frame = tool("slang-run", life, "--until", "8", "--frames", "text").split("\n\n")[-2]
    assert page.run(PIXELS) == "".join("01"[cell == "1"] for cell in frame.replace("\n", "")) and fits()

    # With no statistics, the page turns to what was printed.
    loan = EXAMPLES / "tbsl/loan.tbsl"
    page.make(loan)
    page.until(lambda: page.find_all(".printed"))
    assert page.find(".printed").text.split() == tool("slang-run", loan).split()
