"""Usage: output.py PROGRAM, where that is talker.sl as an executable."""
import resource
import signal
import subprocess
import sys
import unittest

PROGRAM = sys.argv.pop()


class Output(unittest.TestCase):
    def start(self, then, *options, **pipes):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **pipes}
        process = subprocess.Popen([PROGRAM, "--set", f"then={then}", *options], text=True, **pipes)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def test_it_comes_before_an_error(self):
        process = self.start("fail", stderr=subprocess.STDOUT)
        self.assertRegex(process.communicate()[0], r"\Abefore\n.*talker.sl:9:\d+: error: ")
        self.assertEqual(process.returncode, 3)

    def test_it_appears_while_the_model_runs_and_signals_end_any_loop(self):
        for then, how in ("spin", signal.SIGINT), ("tick", signal.SIGTERM):
            process = self.start(then, "--stats")
            self.assertEqual(process.stdout.readline(), "before\n")
            process.send_signal(how)
            self.assertEqual((process.wait(60), process.stdout.read()), (-how, ""))

    def test_an_interrupted_run_leaves_whole_lines(self):
        process = self.start("chatter")
        process.stdout.readline()
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        self.assertLessEqual({line for _, line in zip(range(10**8), process.stdout)}, {"more\n"})
        self.assertEqual(process.wait(60), -signal.SIGINT)

    def test_a_closed_pipe_ends_it_quietly(self):
        for arguments in ["chatter"], ["end", "--reps", "1000000000", "--show-output"]:
            process = self.start(*arguments)
            process.stdout.readline()
            process.stdout.close()
            self.assertEqual((process.stderr.read(), process.wait()), ("", 0))

    def test_a_full_disk_is_an_error(self):
        for then in "end", "chatter":
            with open("/dev/full", "w") as full:
                process = self.start(then, stdout=full)
            self.assertIn("error: cannot write to standard output: No space left on device", process.communicate()[1])
            self.assertEqual(process.returncode, 3)

    def test_deep_recursion_does_not_need_the_shells_stack(self):
        small = (256 << 10, 256 << 10)
        process = self.start("recurse", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_STACK, small))
        self.assertEqual(process.communicate(), ("before\n90000\nfinal\n", ""))

    def test_little_address_space(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20))

        for options in [], ["--reps", "8", "--jobs", "8", "--show-output"]:
            process = self.start("end", *options, preexec_fn=cap)
            self.assertIn("before\nfinal\n", process.communicate()[0])
            self.assertEqual(process.returncode, 0)


# lit ignores Ctrl-C, and the programs under test would inherit that.
signal.signal(signal.SIGINT, signal.SIG_DFL)
unittest.main()
