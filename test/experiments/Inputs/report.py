import html
import json
import math
import os
import re
import statistics
import sys
import unittest
from collections import Counter
from pathlib import Path

from harness import Scenario

CLINIC = sys.argv.pop()
# Added to a report, this opens every folded part and leaves what the browser drew in the title.
INSPECTOR = """<script>
for (const part of document.querySelectorAll("details")) {
  part.open = true;
  part.dispatchEvent(new Event("toggle"));
}
document.title = JSON.stringify({
  text: document.querySelector("main").textContent,
  headings: [...document.querySelectorAll("h2")].map((heading) => heading.textContent),
  images: document.images.length,
  command: document.getElementById("command").textContent,
  charts: [...document.querySelectorAll("canvas")].map((canvas) => ({
    name: canvas.getAttribute("aria-label").trim(),
    inked: canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some((byte) => byte),
    lines: Chart.getChart(canvas).data.datasets.map(({ label, data }) => ({ label, data })),
  })),
});
</script>"""


# Chromium's window cannot be as narrow as a phone, so each width gets a frame. It answers with what sticks out.
RULER = """<script>
onload = () => {
  for (const part of document.querySelectorAll("details")) part.open = true;
  const sticksOut = (part) =>
    part.getBoundingClientRect().right > innerWidth || part.scrollWidth > part.clientWidth + 1;
  const parts = [...document.querySelectorAll("main, table, th, td, figcaption, li")];
  const table = document.querySelector(".barred");
  table.tHead.rows[0].cells[2].click();
  const sorted = [...table.tBodies[0].rows].map((row) => parseFloat(row.cells[2].textContent));
  parent.report(innerWidth, sorted, parts.filter(sticksOut).map((part) => part.textContent.slice(0, 40)));
};
</script>"""
FRAMES = """<title></title><script>
const answers = {};
function report(width, ...answer) { answers[width] = answer; document.title = JSON.stringify(answers); }
</script>"""


class Report(Scenario):
    def browse(self, path):
        page = self.title_of(Path(path).read_text() + INSPECTOR)
        self.assertTrue(all(chart["inked"] for chart in page["charts"]))
        return page, {chart["name"]: chart["lines"] for chart in page["charts"]}

    def title_of(self, page):
        Path("inspected.html").write_text(page)
        done = self.call("chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync "
                         "--disable-background-networking --disable-component-update --enable-logging=stderr "
                         f"--user-data-dir=profile {'--no-sandbox' if os.geteuid() == 0 else ''} "
                         f"--dump-dom {Path('inspected.html').resolve().as_uri()}")
        # A script's error would be logged, and so would any attempt to load something.
        self.assertNotIn("CONSOLE", done.stderr)
        return json.loads(html.unescape(re.search("<title>(.*?)</title>", done.stdout, re.S)[1]))

    def test_each_observation_is_in_its_own_bin(self):
        groups = [[99.7], [99.5, 99.7, 100, 100.3, 49.9, 127.9], [-99.7, -99.5, -99.3, -99, -64.1, -64, -0.1, 0, 3],
                  [-128, 0.999], [-127.9, 1e-9], [math.sin(k) * 1000 for k in range(200)],
                  [k / 4 for k in range(-400, 0, 2)], [k / 4 for k in range(-399, 0, 2)]]
        Path("bins.sl").write_text("main() { %s }" % "".join(
            f"tally t{i}; init {{ for (float x : {[float(x) for x in group]}) record(t{i}, x); }}"
            for i, group in enumerate(groups)))
        histograms = self.results("slang-run bins.sl")["scenarios"][0]["replications"][0]["detail"]["histograms"]
        for group, bins in zip(groups, histograms, strict=True):
            self.assertEqual(+Counter(dict(enumerate(bins["counts"], bins["first"]))),
                             Counter(math.floor(x / 2 ** bins["exponent"]) for x in group))

    def test_the_charts_show_the_results(self):
        Path("clinic.sl").write_text(Path(CLINIC).read_text())
        self.call("slang-run clinic.sl --sweep nurses=2:4:1 --reps 8 --warmup 480 --until 5000 "
                  "--report out.html --json out.json")
        page, charts = self.browse("out.html")
        summaries = [scenario["summary"] for scenario in json.loads(Path("out.json").read_text())["scenarios"]]
        points = charts["stay.mean average"][0]["data"]
        self.assertEqual([point["x"] for point in points], [2, 3, 4])
        self.assertEqual([{"n": 8, "mean": point["y"], "half_width": point["halfWidth"]} for point in points],
                         [summary["stay.mean"] for summary in summaries])
        self.assertEqual(len(charts), len(summaries[0]) + 6)
        for summary, histogram, queue in zip(summaries, charts["stay"], charts["nurse waiting"], strict=True):
            self.assertAlmostEqual(sum(bar["x"] * bar["y"] / 100 for bar in histogram["data"])
                                   / summary["stay.mean"]["mean"], 1, delta=0.03)
            settled = [point["y"] for point in queue["data"] if point["x"] > 480]
            self.assertAlmostEqual(sum(settled) / len(settled) / summary["nurse.queue_mean"]["mean"], 1, delta=0.03)
        self.call(f"{page['command']} --report again.html")
        self.assertTrue(Path("again.html").read_text() == Path("out.html").read_text())

    def test_a_models_words_stay_text(self):
        words = "</script><!--<img src=x onerror=alert(1)>&amp;"
        Path("odd.sl").write_text(f'param string s = ""; param bool b = true; main() {{ resource r = '
                                  f'resource(1, name="{words}"); init {{ acquire(r) {{ #9 assert(b, s); }} }} }}')
        self.call(f"slang-run odd.sl --sweep 's={words},b' --sweep b=true,false --report out.html", status=3)
        page, charts = self.browse("out.html")
        self.assertEqual(page["images"], 0)
        self.assertIn(f"s={words}, b=true", page["text"])
        self.assertIn("2 of 4 replications failed", page["text"])
        self.assertEqual(charts[f"{words} in use"][0]["label"], f"s={words}, b=true")

    def test_a_search_leads_with_its_answer_and_draws_the_best(self):
        self.call("slang-run ward.sl --sweep beds=4:10 --minimize cost --within 30 --until 240 --warmup auto "
                  "--period 3:24 --report out.html --json out.json")
        page, charts = self.browse("out.html")
        results = json.loads(Path("out.json").read_text())
        best = results["scenarios"][results["best"]["scenario"]]
        fresh = [run for run in best["replications"] if run["index"] >= results["search"]["first_fresh"]]
        self.assertEqual(page["headings"][:3],
                         [f"Best: beds={best['params']['beds']}", "The nearest rivals", "Results"])
        self.assertIn("staffed beds (in 1:30)", page["text"])
        self.assertIn(f"{results['experiment']['warmup']} (automatic)", page["text"])

        def mean(metric):
            return statistics.mean(run["metrics"][metric] for run in fresh)

        self.assertEqual([point["x"] for point in charts["waits[*].mean average"][0]["data"]], ["minor", "major"])
        self.assertAlmostEqual(charts["waits[*].mean average"][0]["data"][1]["y"], mean("waits[major].mean"))
        rush = [point["y"] for point in charts["arrivals.count by period observations"][0]["data"]]
        self.assertEqual(len(rush), 8)
        self.assertGreater(rush[4], 1.5 * rush[0])
        self.assertAlmostEqual(statistics.mean(rush) / 3 * (240 - results["experiment"]["warmup"])
                               / mean("arrivals.count"), 1, delta=0.05)
        self.assertNotIn("arrivals.mean by period average", charts)
        self.assertAlmostEqual(sum(bar["x"] * bar["y"] / 100 for bar in charts["present by time"][0]["data"])
                               / mean("present.mean"), 1, delta=0.1)
        self.assertIn("waits mean", charts)

    def test_72_labelled_scenarios_fit_a_screen_and_a_phone(self):
        Path("plans.csv").write_text("label,beds,gap\n" + "".join(
            f"Plan {i}: a winter with {4 + i % 8} staffed beds and an overflow_ward_on_the_second_floor,{4 + i % 8},"
            f"{0.8 + i // 8 / 10}\n" for i in range(72)))
        self.call("slang-run ward.sl --scenarios plans.csv --reps 3 --until 48 --report out.html")
        page = html.escape(Path("out.html").read_text() + RULER)
        widths = "360", "800", "1300"
        answers = self.title_of(FRAMES + "".join(f'<iframe width="{width}" srcdoc="{page}"></iframe>'
                                                 for width in widths))
        for width in widths:
            costs, stuck_out = answers[width]
            self.assertEqual((len(costs), costs, stuck_out), (72, sorted(costs), []), width)

    def test_a_tally_leads_with_what_it_can_say(self):
        Path("kinds.sl").write_text("main() { tally calls; tally lost; tally waits; always { #1 record(calls, 1);"
                                    "record(lost, randint(0, 1)); record(waits, random()); } }")
        self.call("slang-run kinds.sl --reps 3 --until 100 --report out.html")
        lead = Path("out.html").read_text().split("<h2>Summary</h2>")[1].split("<details")[0].replace("<wbr>", "")
        self.assertEqual(re.findall(r"(?:calls|lost|waits)\.\w+", lead),
                         ["calls.count", "lost.mean", "waits.mean", "waits.p95"])

    def test_the_longest_sweep_is_the_axis(self):
        self.call("slang-run queue.sl --sweep servers=1,2 --sweep service=0.1:0.3:0.1 --until 9 --report out.html")
        self.assertIn("<h2>The effect of service</h2>", Path("out.html").read_text())

    def test_size_does_not_grow_with_the_run(self):
        self.call("slang-run queue.sl --reps 2 --until 100 --report short.html")
        self.call("slang-run queue.sl --reps 2 --until 300000 --report long.html")
        self.assertLess(Path("long.html").stat().st_size, Path("short.html").stat().st_size + 5000)


unittest.main()
