"""Compares the compiler with the reference evaluator on generated programs. slang-run and slang-llc must be on PATH."""
import argparse
import re
import sys
import tempfile
from collections import Counter

import product
from reduce import reduce
from samples import make_sample


def parse_options():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=1, help="how many programs")
    parser.add_argument("--ways", nargs="*", choices=product.WAYS, default=product.WAYS, help="how to run each")
    parser.add_argument("--in-turn", action="store_true", help="run each program in only one of the ways")
    parser.add_argument("--keep-going", action="store_true", help="do not stop at the first difference")
    parser.add_argument("--reduce", action="store_true", help="shrink and print each program that differs")
    parser.add_argument("--print", action="store_true", help="print each program")
    parser.add_argument("--census", action="store_true", help="count the programs that executed each construct")
    return parser.parse_args()


def gist(difference):
    """What a smaller program must still show. Most edits make one that does not compile, for reasons of their own."""
    kind, how = difference or ("", "")
    return re.sub(r"\d+", "", how) if kind == "status 1" else kind


def check(seed, sample, way, folder, should_reduce):
    def difference(candidate):
        return product.check(way, candidate, folder)

    found = difference(sample)
    if found:
        print(f"seed {seed}, {way}: wrong {found[0]}: {found[1]}", flush=True)
    if found and should_reduce:
        small = reduce(sample, lambda candidate: gist(difference(candidate)) == gist(found))
        print(small.text + ": ".join(difference(small)), flush=True)
    return not found


def print_census(programs, totals, count):
    for construct in sorted(programs):
        print(f"{programs[construct]:6}  {construct}")
    print(f"on average: {totals['lines'] // count} lines, {totals['steps'] // count} steps, "
          f"{totals['printed'] // count} lines of output, {100 * totals['reached'] // totals['written']}% "
          "of the printing statements reached")


def measures(sample):
    prints = [node for node in sample.program.walk() if node.name == "print"]
    return {"lines": sample.text.count("\n"), "steps": sample.expected.steps, "written": len(prints),
            "printed": sample.expected.output.count("\n"), "reached": len(sample.expected.reached.intersection(prints))}


def main():
    options = parse_options()
    programs, totals, count, failures = Counter(), Counter(), 0, 0
    with tempfile.TemporaryDirectory() as folder:
        for count, seed in enumerate(range(options.first, options.first + options.count), 1):
            sample = make_sample(seed, any_options=True)
            programs.update(list(sample.expected.census))
            totals.update(measures(sample))
            if options.print:
                print(sample.text, end="")
            ways = [way for way in options.ways if product.suits(way, sample.program)]
            ways = [ways[seed % len(ways)]] if options.in_turn and ways else ways
            failures += not all(check(seed, sample, way, folder, options.reduce) for way in ways)
            if failures and not options.keep_going:
                break
    if options.census:
        print_census(programs, totals, count)
    print(f"{count} programs, {failures} wrong", file=sys.stderr)
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main())
