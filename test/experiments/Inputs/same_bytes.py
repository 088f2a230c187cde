import os
import shutil
import unittest
from pathlib import Path

from harness import Scenario, files

QUEUE = "slang-run queue.sl --sweep servers=1,2 --sweep service=0.3:0.5:0.2 --until 200 --warmup 20"
MPIRUN = ("mpirun -n 3 --oversubscribe --bind-to none --mca plm isolated --mca btl self,vader "
          "--mca oob_tcp_if_include lo" + (" --allow-run-as-root" if os.geteuid() == 0 else ""))


class Jobs(Scenario):
    def test_any_number_of_jobs_and_executables(self):
        self.call("slang-llc queue.sl --emit=exe -o queue")
        for extra in "--reps 30", "--precision stay.mean=4% --reps 400":
            commands = [f"{QUEUE} --jobs 1", f"{QUEUE} --jobs 7", QUEUE.replace("slang-run queue.sl", "./queue")]
            outputs = [self.call(f"{command} {extra} --show-output {files(i)}").stdout
                       for i, command in enumerate(commands)]
            for i in 1, 2:
                self.assertEqual(outputs[i], outputs[0])
                self.assert_same_files(0, i)

    def test_a_replication_alone_and_unwatched_gives_the_same_numbers(self):
        inside = self.results(f"{QUEUE} --reps 4")["scenarios"][2]["replications"][3]
        command = "slang-run queue.sl --set servers=2 --set service=0.3 --until 200 --warmup 20 --replication 3"
        self.assertEqual(self.results(command)["scenarios"][0]["replications"][0]["metrics"], inside["metrics"])
        table = dict(line.split() for line in self.call(f"{command} --stats").stdout.splitlines()[2:])
        self.assertEqual(table, {name: f"{value:.6g}" for name, value in inside["metrics"].items()})

    def test_watching_for_the_report_changes_nothing(self):
        # The run ends for lack of events, with a cancelled timer far beyond its end.
        Path("idle.sl").write_text("main() { gauge g; event e; init { #random() record(g, 1); #random() notify(e); }"
                                   "init { select { case wait(e) {} case #1000 {} } } final { print_time(); } }")
        command = "slang-run idle.sl --reps 25 --show-output"
        self.assertEqual(self.call(f"{command} --report out.html").stdout, self.call(command).stdout)


class Shards(Scenario):
    def shard(self, command, count):
        for number in range(1, count + 1):
            self.call(f"{command} --shard {number}/{count} --json part{{shard}}.json")

    def check_merge(self, command, parts):
        table = self.call(f"{command} {files('whole')}").stdout
        self.assertEqual(self.call(f"slang-report {parts} {files('merged')}").stdout, table)
        self.assert_same_files("whole", "merged")

    def test_merged_shards_equal_the_whole(self):
        for extra in "--reps 25 --seed 18446744073709551615", "--precision stay.mean=4%":
            self.shard(f"{QUEUE} {extra}", 3)
            self.check_merge(f"{QUEUE} {extra}", "part3.json part1.json part2.json")

    def test_more_shards_than_replications(self):
        command = "slang-run queue.sl --until 50 --reps 2"
        self.shard(command, 3)
        self.check_merge(command, "part3.json part1.json part2.json")

    def test_slurm_job_array(self):
        for task in "0", "1":
            array = {"SLURM_ARRAY_TASK_" + name: value
                     for name, value in dict(ID=task, MIN="0", MAX="1", COUNT="2").items()}
            self.call(f"{QUEUE} --reps 5 --shard auto --json part{{shard}}.json", env=os.environ | array)
        self.check_merge(f"{QUEUE} --reps 5", "part1.json part2.json")
        refused = self.call(f"{QUEUE} --shard auto --json one.json", status=2, env=os.environ | array)
        self.assertIn("every shard would write 'one.json'; put {shard} in the name", refused.stderr)

    def test_mpirun(self):
        self.call(f"{MPIRUN} {shutil.which('slang-run')} {QUEUE.split(' ', 1)[1]} --reps 5 --shard auto "
                  "--json part{shard}.json")
        self.check_merge(f"{QUEUE} --reps 5", "part1.json part2.json part3.json")

    def test_mpirun_finishes_though_replications_fail(self):
        shards = f"{MPIRUN} {shutil.which('slang-run')} fragile.sl --reps 30 --shard auto --json part{{shard}}.json"
        self.assertIn("add --allow-failures to let them finish", self.call(shards, status=3).stderr)
        self.call(f"{shards} --allow-failures --resume")
        self.call(f"slang-run fragile.sl --reps 30 {files('whole')}", status=3)
        merged = self.call(f"slang-report part1.json part2.json part3.json {files('merged')}")
        self.assertIn("of 30 replications failed", merged.stderr)
        self.assert_same_files("whole", "merged")

    def test_wrong_shards(self):
        Path("rates.csv").write_text("rate\n1\n")
        Path("data.sl").write_text('main() { tally x; init { record(x, read_numbers("rates.csv", "rate")[0]); } }')
        command = "slang-run data.sl --reps 6"
        self.shard(command, 3)
        self.refuse("slang-report part1.json part3.json -o out.html", "shard 2 of 3 is missing")
        self.refuse("slang-report part1.json", "shards 2-3 of 3 are missing")
        self.refuse("slang-report part1.json part2.json part2.json part3.json", "shard 2 of 3 is repeated")
        self.assertFalse(Path("out.html").exists())

        def foreign(options, message):
            self.call(f"{command} {options} --json other.json")
            self.refuse("slang-report part1.json part2.json other.json", message)

        foreign("--shard 3/3 --seed 2",
                "'other.json' is not from the same experiment as 'part1.json': it was run with '--seed 2', not "
                "'--seed 1'")
        foreign("--shard 3/4", "it is shard 3 of 4, not of 3")
        foreign("", "'other.json' is a whole experiment, not a shard")
        Path("rates.csv").write_text("rate\n2\n")
        foreign("--shard 3/3", "it read other values from column 'rate' of 'rates.csv'")
        Path("data.sl").write_text("main() { tally x; }")
        foreign("--shard 3/3", "it ran another version of the model 'data.sl'")


unittest.main()
