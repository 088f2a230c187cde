"""Runs models with AddressSanitizer in the generated code, and with that, UBSan and leak checking in the runtime."""
import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "differential"))
import product  # noqa: E402
import source  # noqa: E402
from reduce import reduce  # noqa: E402
from samples import make_sample  # noqa: E402

FEW_ROUNDS, MANY_ROUNDS = 3, 30
SANITIZER_STATUS = 99
ENVIRONMENT = {"ASAN_OPTIONS": f"detect_leaks=1:exitcode={SANITIZER_STATUS}",
               "UBSAN_OPTIONS": f"print_stacktrace=1:exitcode={SANITIZER_STATUS}", "LSAN_OPTIONS": "use_stacks=0"}


def instrumented(code, dropped_call):
    """Asks for instrumentation, and leaves the runtime's inline functions to the sanitized runtime."""
    code = re.sub(r"^define internal ([^\n]*@slrt_\w+\([^\n]*\)) [^\n()]*\{\n.*?^\}", r"declare \1", code,
                  flags=re.MULTILINE | re.DOTALL)
    if dropped_call:
        code = re.sub(rf"^ +call void @{dropped_call}\(.*\n", "", code, flags=re.MULTILINE)
    return re.sub(r"^(attributes #\d+ = \{)", r"\1 sanitize_address", code, flags=re.MULTILINE)


class Checker:
    def __init__(self, options, folder):
        self.options, self.folder = options, Path(folder)

    def build(self, model, compile_options=()):
        code, parts = self.folder / "model.ll", self.options.build / "test" / "sanitize"
        subprocess.run(["slang-llc", model, "-O0", "--emit=llvm", "-o", code, *compile_options], check=True,
                       stderr=subprocess.DEVNULL)
        code.write_text(instrumented(code.read_text(), self.options.drop))
        subprocess.run(["clang-19", "-fsanitize=address,undefined", "-fuse-ld=lld", "-Wno-override-module", code,
                        parts / "inline_functions.o", parts / "libslangsim_sanitized_host.a",
                        parts / "libslangsim_sanitized.a", "-lm", "-o", self.folder / "model"], check=True)

    def build_sample(self, sample):
        (self.folder / "model.sl").write_text(sample.text)
        self.build(self.folder / "model.sl", source.compile_options(sample.program))

    def run(self, options):
        return product.run([self.folder / "model", *options], **ENVIRONMENT)

    def ending_fault(self, sample):
        """Runs the sample to its end, then cuts it short in two ways."""
        self.build_sample(sample)
        options = source.run_options(sample.program)
        if found := product.difference(sample.expected, self.run(options)):
            return found
        for cut in (["--abandon", "1.5"], ["--refuse-at", str(sample.expected.output.count("\n") // 2 + 1)]):
            result = self.run(options + cut)
            if result.returncode not in (0, product.RUN_TIME_ERROR):
                return f"status {result.returncode}", result.stderr

    def growth_fault(self, options):
        results = [self.run([*options, "--set", f"rounds={rounds}"]) for rounds in (FEW_ROUNDS, MANY_ROUNDS)]
        for result in results:
            if result.returncode:
                return f"status {result.returncode}", result.stderr
        few, many = (int(re.search(r"with (\d+) bytes in use", result.stderr)[1]) for result in results)
        if many > few:
            return "memory", f"{few} bytes are in use after {FEW_ROUNDS} rounds, and {many} after {MANY_ROUNDS}"

    def repeating_fault(self, sample):
        self.build_sample(sample)
        return not sample.expected.processes_left and self.growth_fault(source.run_options(sample.program))

    def check_generated(self):
        options, failures = self.options, 0
        fault_of = self.repeating_fault if options.repeat else self.ending_fault
        for seed in range(options.first, options.first + options.count):
            sample = make_sample(seed, options.repeat)
            if found := fault_of(sample):
                failures += 1
                print(f"seed {seed}: wrong {found[0]}: {found[1]}", flush=True)
                if options.reduce:
                    print(reduce(sample, lambda smaller: (fault_of(smaller) or [None])[0] == found[0]).text)
        print(f"{options.count} programs, {failures} wrong")
        return bool(failures)

    def check_model(self):
        self.build(self.options.model)
        if self.options.repeat:
            print(": ".join(self.growth_fault([]) or ["memory holds steady"]))
        for options in self.options.run:
            result = self.run(options.split())
            print(f"{result.stdout}{result.stderr}exit {result.returncode}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build folder")
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=1, help="how many programs to generate")
    parser.add_argument("--model", help="a model to run instead")
    parser.add_argument("--run", action="append", default=[], metavar="OPTIONS", help="show one run of it (see host.c)")
    parser.add_argument("--repeat", action="store_true", help="check that ten times the work leaves no more in use")
    parser.add_argument("--reduce", action="store_true", help="shrink and print each program that goes wrong")
    parser.add_argument("--drop", metavar="FUNCTION", help="plant a fault: remove the generated code's calls of this")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        checker = Checker(options, folder)
        return checker.check_model() if options.model else checker.check_generated()


if __name__ == "__main__":
    sys.exit(main())
