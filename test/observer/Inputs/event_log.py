import csv
import json
import subprocess
import unittest
from collections import Counter
from pathlib import Path

from harness import interrupt, run

HOSPITAL = (Path(__file__).parent / "hospital.sl").read_text()


def read_rows():
    with open("log.csv", newline="") as file:
        return list(csv.DictReader(file))


def rows_of(source, *options, **settings):
    run(source, "--trace", "log.csv", *options, **settings)
    return read_rows()


def story(rows):
    """Each row as "time entity event", and any unit."""
    return [" ".join(filter(None, (row["time"], row["entity_id"], row["event"], row["resource_id"]))) for row in rows]


class EventLog(unittest.TestCase):
    def test_the_columns_are_vidigis(self):
        rows_of("""func void customer(resource desk) { #0.5 select { case acquire(desk) { #4; } case #2 { } } }
                   func void bystander() { #1; }
                   main() { resource desk; init { spawn customer(desk); spawn bystander(); #1 spawn customer(desk); } }
                """, "--replication", "7")
        self.assertEqual(Path("log.csv").read_text().split(), """
            entity_id,event_type,event,time,resource_id,run_number
            2,arrival_departure,arrival,0,,7
            2,queue,desk_wait_begins,0.5,,7
            2,resource_use,desk_begins,0.5,1,7
            4,arrival_departure,arrival,1,,7
            4,queue,desk_wait_begins,1.5,,7
            4,queue,desk_abandoned,3.5,,7
            4,arrival_departure,depart,3.5,,7
            2,resource_use_end,desk_ends,4.5,1,7
            2,arrival_departure,depart,4.5,,7""".split())

    def test_the_rows_add_up_to_the_statistics(self):
        end = 5000
        rows = rows_of(HOSPITAL, "--until", str(end), "--json", "out.json")
        metrics = json.loads(Path("out.json").read_text())["scenarios"][0]["replications"][0]["metrics"]
        times = [float(row["time"]) for row in rows]
        self.assertEqual(times, sorted(times))
        present, holders, waits, areas, events = set(), {}, {}, Counter(), Counter(row["event"] for row in rows)
        for row, time in zip(rows, times):
            who, event = row["entity_id"], row["event"]
            self.assertEqual(who in present, event != "arrival", row)
            (present.discard if event == "depart" else present.add)(who)
            station, _, deed = event.partition("_")
            unit = station, row["resource_id"]
            if row["event_type"] == "resource_use":
                self.assertNotIn(unit, holders)
                holders[unit] = who
            elif row["event_type"] == "resource_use_end":
                self.assertEqual(holders.pop(unit), who)
            if deed == "wait_begins":
                waits[station, who] = time
            elif (station, who) in waits and deed in ("begins", "abandoned", "wait_ends", "taken"):
                areas[station] += time - waits.pop((station, who))
        for (station, _), time in waits.items():
            areas[station] += end - time
        for station in "desks[0]", "desks[1]", "doctors", "beds", "porter":
            self.assertAlmostEqual(areas[station] / end, metrics[f"{station}.queue_mean"])
            self.assertEqual(sum(name == station for name, _ in waits), metrics[f"{station}.still_waiting"])
        for station in "desks[0]", "desks[1]":
            self.assertEqual(events[f"{station}_abandoned"], metrics[f"{station}.abandoned"])
        self.assertAlmostEqual(areas["lab"] / end, metrics["lab.length_mean"])
        self.assertLessEqual({"doctors_preempted", "porter_preempted", "desks[0]_wait_ends", "oxygen_get_abandoned",
                              "lab_put_wait_ends", "results_taken"}, set(events))

    def test_a_grant_that_goes_back_is_abandoned(self):
        rows = rows_of("""main() {
            resource desk;
            bool called;
            init { acquire(desk) { #1 called = true; } }
            init { select { case wait until (called) { } case acquire(desk) { } } }
        }""", "--json", "out.json")
        metrics = json.loads(Path("out.json").read_text())["scenarios"][0]["replications"][0]["metrics"]
        self.assertEqual((metrics["desk.granted"], metrics["desk.abandoned"]), (1, 1))
        self.assertEqual([row["event"] for row in rows if row["entity_id"] == "2"],
                         ["arrival", "desk_wait_begins", "desk_begins", "desk_abandoned", "depart"])

    def test_each_unit_has_its_number(self):
        rows = rows_of("""main() {
            resource beds = resource(4);
            init { acquire(beds) { #2; } }
            init { acquire(beds) { #9; } }
            init { #3 acquire(beds, amount=2); #1 release(beds, 1); #1 release(beds, 1); }
            init { #6 outage(beds, 5); }
            init { #7 acquire(beds) { #1; } }
        }""")
        self.assertEqual(story(row for row in rows if row["resource_id"]), [
            "0 1 beds_begins 1", "0 2 beds_begins 2", "2 1 beds_ends 1", "3 3 beds_begins 1", "3 3 beds_begins 3",
            "4 3 beds_ends 3", "5 3 beds_ends 1", "7 5 beds_begins 3", "8 5 beds_ends 3", "9 2 beds_ends 2"])
        done = run("main() { resource memory = resource(2000000000); init { use(memory, 1, amount=1999999999); } }",
                   "--trace", "log.csv")
        self.assertIn("warning: a hold of over 1000 units has rows in the CSV trace only for its first", done.stderr)
        self.assertEqual(len(read_rows()), 5)

    def test_items_are_followed_from_channel_to_channel(self):
        line = """object Part(int size);
            main() {
                channel<%s> raw, done;
                init { put(raw, %s); #1 put(raw, %s); }
                always { %s part = get(raw); #2 put(done, part); }
                always { #4 get(done); }
            }"""
        start = ["0 4 arrival", "0 4 raw_wait_begins", "0 4 raw_taken", "1 5 arrival", "1 5 raw_wait_begins",
                 "2 4 done_wait_begins", "2 5 raw_taken", "4 4 done_taken"]
        self.assertEqual(story(rows_of(line % ("Part", "Part(1)", "Part(1)", "Part"), "--until", "9")),
                         start + ["4 4 depart", "4 5 done_wait_begins", "8 5 done_taken", "8 5 depart"])
        self.assertEqual(story(rows_of(line % ("int", 1, 1, "int"), "--until", "9")),
                         start + ["4 5 done_wait_begins", "8 4 depart", "8 5 done_taken"])

    def test_stations_have_names_that_differ_and_stay_text(self):
        rows = rows_of("""func void own() { resource booth; use(booth, 1); }
            main() {
                resource odd = resource(1, name="=1+1,\\"x\\"");
                init { use(odd, 1); spawn own(); spawn own(); #5 spawn own(); }
            }""")
        self.assertEqual([row["event"] for row in rows if row["event_type"] == "resource_use"],
                         ["'=1+1,\"x\"_begins", "booth#1_begins", "booth#2_begins", "booth#2_begins"])

    def test_a_window_keeps_its_own_rows(self):
        whole = rows_of(HOSPITAL, "--until", "300")
        self.assertEqual(rows_of(HOSPITAL, "--until", "300", "--window", "100:200"),
                         [row for row in whole if 100 <= float(row["time"]) <= 200])

    def test_it_is_whole_after_an_error_or_ctrl_c(self):
        model = "main() { resource[] desks = array(2, resource()); init { acquire(desks[1]); #2 %s } }"
        rows = ["0 1 arrival", "0 1 desks[1]_wait_begins", "0 1 desks[1]_begins 1"]
        self.assertEqual(story(rows_of(model % "assert(false);", status=3)), rows)
        Path("log.csv").unlink()
        interrupt(model % 'print("going"); while (true) #0.001;', "--trace", "log.csv")
        self.assertEqual(story(read_rows()), rows)

    def test_it_does_not_replace_the_models_data(self):
        Path("gaps.csv").write_text("gap\n1\n")
        done = run('main() { resource r; init { use(r, read_numbers("gaps.csv", "gap")[0]); } }',
                   "--trace", "./gaps.csv", status=2)
        self.assertIn("error: --trace './gaps.csv' would replace", done.stderr)
        self.assertEqual(Path("gaps.csv").read_text(), "gap\n1\n")

    def test_an_executable_writes_the_same(self):
        options = ["--until", "200", "--warmup", "50", "--trace", "log.csv", "--animate", "run.html"]
        run(HOSPITAL, *options, "--check-races", "--threads", "2")
        files = {path: path.read_bytes() for path in map(Path, ("log.csv", "run.html"))}
        for path in files:
            path.unlink()
        subprocess.run(["slang-llc", "model.sl", "-O0", "--trace", "--emit=exe", "-o", "model"], check=True)
        subprocess.run(["./model", *options], check=True)
        self.assertTrue(all(path.read_bytes() == content for path, content in files.items()))


unittest.main()
