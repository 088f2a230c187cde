import json
import sys
import unittest
from pathlib import Path

from browser import Browser, Keys
from harness import run

EXAMPLES = Path(sys.argv.pop())
HOSPITAL = (Path(__file__).parent / "hospital.sl").read_text()
METRICS = {"served": "granted", "gave up": "abandoned", "mean wait": "wait_mean", "busy": "utilization",
           "mean length": "length_mean", "mean": "mean"}

WARD = """
func void patient(resource doctors, float work, int acuity) { use(doctors, work, priority=acuity, preempt=acuity > 1); }
func void caller(resource doctors) { select { case acquire(doctors) { } case #3 { } } }
main() {
    resource doctors = resource(schedule([2, 1, 0], every=20));
    init {
        spawn patient(doctors, 25, 1);
        spawn patient(doctors, 20, 0);
        #2 spawn caller(doctors);
        #1 spawn patient(doctors, 2, 1);
        #5 spawn patient(doctors, 4, 2);
        #27 outage(doctors, 2);
        #13 Terminate;
    }
}"""

# Each card's lines of text, the states of its seats, and who is drawn in it from right to left.
CARDS = """
const dots = [...document.querySelectorAll(".stage .dot")].map((dot) => [dot, dot.getBoundingClientRect()]);
return Object.fromEntries([...document.querySelectorAll(".card")].map((card) => {
  const { left, right, top, bottom } = card.querySelector(".face").getBoundingClientRect();
  const inside = dots.filter(([, { x, y }]) => x > left && x < right && y > top && y < bottom);
  return [card.getAttribute("aria-label"), {
    text: [...card.querySelectorAll("text:not(.name)")].map((text) => text.textContent).filter(Boolean),
    seats: [...card.querySelectorAll(".seat")].map((seat) => seat.classList[1]),
    dots: inside.sort((a, b) => b[1].x - a[1].x).map(([dot]) => dot.dataset.name),
  }];
}));"""
FIGURES = """
return [...document.querySelectorAll("figure dd")].map((cell) =>
  [cell.closest("figure").querySelector("b").textContent, cell.previousSibling.textContent, cell.dataset.value]);"""
OVERLAPS = """
const boxes = [...document.querySelectorAll(".face")].map((face) => face.getBoundingClientRect());
const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const spills = (text) =>
  text.getBoundingClientRect().right > text.closest(".card").querySelector(".face").getBoundingClientRect().right;
return boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b))).length +
       [...document.querySelectorAll(".card text")].filter(spills).length;"""


def setUpModule():
    global browser
    browser = unittest.enterModuleContext(Browser())


def seek(time):
    browser.run("const scrubber = document.querySelector('[aria-label=Time]');"
                "scrubber.value = arguments[0]; scrubber.dispatchEvent(new Event('input'));", time)
    return browser.run(CARDS)


def clock():
    return float(browser.find("[role=timer] b").text.replace(",", ""))


def history():
    return [" ".join(row.get_attribute("innerText").split()) for row in browser.find_all(".history li")]


def prefer_motion(wanted):
    browser.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {
        "features": [{"name": "prefers-reduced-motion", "value": "no-preference" if wanted else "reduce"}]})


class Animation(unittest.TestCase):
    def setUp(self):
        prefer_motion(False)
        browser.resize(1200, 900)
        self.addCleanup(browser.check_console)

    def animate(self, source, *options, status=0):
        done = run(source, "--animate", "run.html", *options, status=status)
        browser.open("run.html")
        return done

    def notes(self):
        return [note.text for note in browser.find_all("aside")]

    def assert_ends_with_the_statistics(self, source, *options):
        self.animate(source, "--json", "out.json", *options)
        metrics = json.loads(Path("out.json").read_text())["scenarios"][0]["replications"][0]["metrics"]
        browser.find("[aria-label=Time]").send_keys(Keys.END)
        # Only a resource has a metric of those who gave up.
        figures = {f"{station}.{METRICS[name]}": float(value) for station, name, value in browser.run(FIGURES)
                   if name in METRICS and (name != "gave up" or f"{station}.granted" in metrics)}
        self.assertLessEqual({name for name, value in metrics.items() if name.endswith(".abandoned") and value},
                             set(figures))
        for name, value in figures.items():
            self.assertAlmostEqual(value, metrics[name], msg=name)
        return figures

    def test_the_figures_end_as_the_statistics(self):
        for options in [], ["--warmup", "1001", "--seed", "2"], ["--warmup", "2000", "--window", "2000:"]:
            figures = self.assert_ends_with_the_statistics(HOSPITAL, "--until", "5000.5", *options)
            self.assertEqual(len(figures), 22)

    def test_the_examples_are_laid_out_for_any_screen(self):
        Path("emergency_arrivals.csv").write_text((EXAMPLES / "emergency_arrivals.csv").read_text())
        for name in "bank_queue", "emergency", "inventory", "job_shop", "machine_shop", "packet_network":
            browser.resize(1200, 900)
            self.assertTrue(self.assert_ends_with_the_statistics((EXAMPLES / f"{name}.sl").read_text(), "--until=900"))
            for width in 1200, 360:
                browser.resize(width, 900)
                browser.until(lambda: browser.run("const stage = document.querySelector('.stage');"
                                                  "return stage.scrollWidth <= stage.clientWidth"))
                self.assertEqual(browser.run("return document.documentElement.scrollWidth"), width, name)
                self.assertEqual(browser.run(OVERLAPS), 0, name)

    def test_each_customer_is_drawn_where_it_is(self):
        self.animate(WARD)
        self.assertEqual(seek(4)["doctors"], {"text": ["2 waiting", "2 of 2 busy"], "seats": ["busy", "busy"],
                                              "dots": ["patient #3", "patient #2", "patient #5", "caller #4"]})
        cards = seek(9)
        self.assertEqual(cards["doctors"]["dots"], ["patient #6", "patient #2", "patient #5", "patient #3"])
        self.assertEqual(browser.find(".stage .preempted").get_attribute("data-name"), "patient #3")
        self.assertEqual([cards[door]["text"] for door in ("patient", "Gave up", "Departed")],
                         [["4 arrived"], ["1"], ["0"]])
        for time, seats, text in ((21, ["overtime", "busy"], ["1 of 1 busy", "1 overtime"]),
                                  (30, ["free", "off"], ["0 of 1 busy"]),
                                  (36, ["out", "off"], ["unavailable", "1 out"]), (45, ["off", "off"], ["off shift"])):
            doctors = seek(time)["doctors"]
            self.assertEqual((doctors["seats"], doctors["text"][2:]), (seats, text))
        self.assertEqual(sorted(browser.run(
            "return [...document.querySelectorAll('.flow title')].map((title) => title.textContent)")),
            ["caller to doctors: 1 in all", "doctors to Departed: 4 in all", "doctors to Gave up: 1 in all",
             "patient to doctors: 4 in all"])

    def test_channels_and_levels_fill(self):
        self.animate("""main() {
            channel<int> belt = channel(3);
            level tank = level(80, 20);
            always { #1 put(belt, 7); }
            init { #6.5 get(belt); put(tank, 40); #9 Terminate; }
        }""")
        filling = browser.find(".level .filling")
        for time, belt, tank, share in ((2, ["2 of 3 queued", "0 taken"], "20 of 80", 0.25),
                                        (8, ["3 of 3 queued", "1 taken"], "60 of 80", 0.75)):
            cards = seek(time)
            self.assertEqual(cards["belt"]["text"][:3], [f"{time // 8} waiting to put", *belt])
            self.assertEqual(cards["tank"]["text"], [tank])
            self.assertAlmostEqual(filling.rect["height"] / browser.find(".level .vessel").rect["height"], share, 1)

    def test_items_are_named_by_their_types(self):
        self.animate("""object Parcel(int size); object Letter(int size);
            main() {
                channel<Parcel> van; channel<Letter> bag; channel<int> till;
                init { put(van, Parcel(1)); put(bag, Letter(1)); put(till, 1); put(van, Parcel(2)); #2; }
            }""")
        cards = seek(1)
        self.assertEqual([cards[name]["dots"] for name in ("van", "bag", "till")],
                         [["Parcel #1", "Parcel #4"], ["Letter #2"], ["item #3"]])

    def test_a_click_shows_a_history(self):
        self.animate(WARD)
        seek(9)
        browser.find(".stage .preempted").click()
        self.assertEqual(browser.find(".history h3").text, "patient #3")
        self.assertEqual(history(), [
            "0.00 arrives", "0.00 uses doctors, unit 2 for 8", "8.00 is preempted from doctors",
            "8.00 waits again for doctors for 6", "14.00 uses doctors, unit 2 for 12", "26.00 leaves after 26"])
        browser.find_all(".history li button")[4].click()
        self.assertEqual(clock(), 14)

    def test_the_keyboard_does_it_all(self):
        self.animate(WARD)
        browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER, Keys.ENTER)
        self.assertEqual(clock(), 3)
        browser.press(Keys.TAB, Keys.END)
        self.assertEqual(clock(), 50)
        browser.press(Keys.HOME, *[Keys.RIGHT] * 8)
        self.assertEqual(clock(), 4)
        browser.press(Keys.TAB, Keys.END, Keys.TAB, Keys.DOWN, Keys.DOWN, Keys.DOWN)
        self.assertEqual(history()[1:3], ["2.0 waits for doctors for 3", "5.0 gives up on doctors"])
        browser.press(Keys.ESCAPE)
        self.assertFalse(browser.find(".history").is_displayed())
        browser.find("[aria-label=Play]").send_keys(Keys.SPACE)
        browser.until(lambda: clock() > 5)
        browser.press(Keys.SPACE)
        self.assertTrue(browser.find_all("[aria-label=Play]"))

    def test_it_plays_by_itself_and_dots_travel(self):
        prefer_motion(True)
        self.animate(WARD)
        browser.until(lambda: clock() > 0)
        browser.find("[aria-label=Pause]").click()
        seek(1)
        path = browser.driver.execute_async_script("""
            const [path, done] = [[], arguments[0]];
            document.querySelector("[aria-label='Next event']").click();
            const watch = setInterval(() => {
              const dot = document.querySelector("[data-name='caller #4']");
              if (dot) path.push(dot.getBoundingClientRect().x);
              if (path.length > 60 && path.at(-60) === path.at(-1)) done(path, clearInterval(watch));
            }, 10);""")
        self.assertLess(path[0], path[-1])
        self.assertIn("caller #4", browser.run(CARDS)["doctors"]["dots"])

    def test_it_can_be_mounted_and_torn_down(self):
        self.animate(WARD)
        self.assertEqual(browser.run("""
            const box = document.body.appendChild(document.createElement("div"));
            const player = SlangPlayer.mount(box, JSON.parse(document.getElementById("recording").textContent));
            const cards = box.querySelectorAll(".card").length;
            player.destroy();
            return [cards, box.children.length, typeof dagre];"""), [5, 0, "undefined"])

    def test_a_models_words_stay_text(self):
        words = "</script><!--<img src=x onerror=alert(1)>&amp;"
        self.animate(f'param string s = ""; main() {{ resource r = resource(1, name="{words}");'
                     'init { use(r, 9); } }', "--set", f"s={words}")
        browser.find(".stage .dot").click()
        self.assertEqual(browser.run("return document.images.length"), 0)
        self.assertEqual([browser.find(each).text for each in ("header dd", "figcaption b")], [words, words])
        self.assertIn(words, history()[1])

    def test_a_long_run_is_cut_and_a_window_shows_the_rest(self):
        jam = """func void car(resource toll) { use(toll, 2); }
                 main() { resource toll; always { #1 spawn car(toll); } }"""
        done = self.animate(jam, "--until", "400000.5")
        gap = "animation holds 300,000 moves, so times 75001 to 400000.5 are left out; --window picks another span"
        self.assertEqual((done.stderr, self.notes()), (f"slang-run: warning: an {gap}\n", [f"An {gap}."]))
        self.assertLess(Path("run.html").stat().st_size, 4.5e6)
        toll = seek(75000)["toll"]
        self.assertEqual((toll["text"][:2], len(toll["dots"])), (["+37,479", "37,500 waiting"], 22))

        self.assertEqual(self.animate(jam, "--until", "400000.5", "--window", "399000:399100").stderr, "")
        self.assertLess(Path("run.html").stat().st_size, 2e5)
        self.assertEqual((clock(), self.notes()), (399000, []))
        cards = seek(399100)
        self.assertEqual((cards["toll"]["text"][1], cards["car"]["text"]), ("199,550 waiting", ["101 arrived"]))

    def test_many_stations_are_added_together(self):
        self.animate("""func void guest(resource door, resource room) { use(door, 0.5); use(room, 1000); }
            main() {
                resource door;
                resource[] rooms = array(500, resource(2));
                init { for (int i = 0; i < 30; i++) #1 spawn guest(door, rooms[i % 10]); }
            }""")
        cards = seek(40)
        self.assertEqual(set(cards), {"guest", "door", "rooms ×500", "Departed"})
        self.assertEqual(cards["rooms ×500"]["text"], ["10 waiting", "20 of 1,000 busy"])
        self.assertIn("those marked × are several added together", self.notes()[0])
        self.animate("main() { %s }" % "".join(f"resource r{i}; init {{ use(r{i}, 1); }}" for i in range(40)))
        self.assertEqual(seek(0)["others ×14"]["text"], ["0 waiting", "14 of 14 busy"])

    def test_it_says_what_is_amiss(self):
        model = "main() { resource[] desks = array(2, resource()); init { acquire(desks[1]); #2 assert(false); } }"
        self.animate(model, status=3)
        self.assertEqual(self.notes(), ["The run ended with an error at time 2."])
        self.assertEqual(seek(2)["desks[1]"]["seats"], ["busy"])
        self.animate(model, "--until", "1", "--window", "5:")
        self.assertEqual(self.notes(), ["The run ended at time 1, before --window began."])
        done = self.animate("main() { init { #1; } }")
        self.assertIn("warning: there is nothing to animate", done.stderr)
        self.assertEqual(self.notes(),
                         ["There is nothing to animate, as the model made no resource, channel or level."])


unittest.main()
