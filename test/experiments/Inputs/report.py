import html
import json
import math
import os
import re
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
  images: document.images.length,
  command: document.getElementById("command").textContent,
  charts: [...document.querySelectorAll("canvas")].map((canvas) => ({
    name: canvas.getAttribute("aria-label").trim(),
    inked: canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some((byte) => byte),
    lines: Chart.getChart(canvas).data.datasets.map(({ label, data }) => ({ label, data })),
  })),
});
</script>"""


class Report(Scenario):
    def browse(self, path):
        Path("inspected.html").write_text(Path(path).read_text() + INSPECTOR)
        done = self.call("chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync "
                         "--disable-background-networking --disable-component-update --enable-logging=stderr "
                         f"--user-data-dir=profile {'--no-sandbox' if os.geteuid() == 0 else ''} "
                         f"--dump-dom {Path('inspected.html').resolve().as_uri()}")
        # A script's error would be logged, and so would any attempt to load something.
        self.assertNotIn("CONSOLE", done.stderr)
        page = json.loads(html.unescape(re.search("<title>(.*?)</title>", done.stdout, re.S)[1]))
        self.assertTrue(all(chart["inked"] for chart in page["charts"]))
        return page, {chart["name"]: chart["lines"] for chart in page["charts"]}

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
        self.assertEqual(len(charts), len(summaries[0]) + 5)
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

    def test_the_longest_sweep_is_the_axis(self):
        self.call("slang-run queue.sl --sweep servers=1,2 --sweep service=0.1:0.3:0.1 --until 9 --report out.html")
        self.assertIn("<h2>The effect of service</h2>", Path("out.html").read_text())

    def test_size_does_not_grow_with_the_run(self):
        self.call("slang-run queue.sl --reps 2 --until 100 --report short.html")
        self.call("slang-run queue.sl --reps 2 --until 300000 --report long.html")
        self.assertLess(Path("long.html").stat().st_size, Path("short.html").stat().st_size + 5000)


unittest.main()
