"""Times slang-lsp on a model of 1,000 lines, from each keystroke to its answer."""
import statistics
import time
from typing import Any

import programs
from harness import Bench, report
from lsp_client import Client

KEYSTROKES = 21
TARGET_MILLISECONDS = 50
# What is typed at the end of `final`, with `$` at the cursor; what is then asked; and a part of the right answer.
CASES: list[tuple[str, str, str, dict[str, Any], str]] = [
    ("diagnostics", "print($time);", "", {}, "did you mean 'times'"),
    ("syntax error", "print($times)", "", {}, "expected ';'"),
    ("completion", "print($", "completion", {}, "machine1"),
    ("fields", "print(Job().$", "completion", {}, "steps"),
    ("hover", "print($mean(times));", "hover", {}, "tally"),
    ("signature", "stage1(Job(), $", "signatureHelp", {}, "resource"),
    ("definition", "print($times);", "definition", {}, "range"),
    ("references", "$Job();", "references", {}, "range"),
    ("rename", "$Job();", "rename", {"newName": "Order"}, "Order"),
    ("outline", "$", "documentSymbol", {}, "stage1"),
    ("formatting", "print( $1 );", "formatting", {}, "newText")]


def rows(bench: Bench) -> None:
    """Each time takes in checking the changed text, and this client's own JSON. The figure is the median.
    The first row is that of a server that has just started."""
    model = programs.long_model(1020)
    before, after = model[:model.rindex(" }")], model[model.rindex(" }"):]
    uri = bench.write("edited.sl", model).as_uri()
    start = time.perf_counter()
    client = Client(bench.tool("slang-lsp"))
    client.request("initialize")
    client.edit(uri, model, opens=True)
    bench.agree("editor, a sound model", len(client.await_diagnostics(uri)), 0)
    first = (time.perf_counter() - start) * 1e3
    report("editor: start and open", f"{first:.0f} ms", f"{len(model.splitlines()):,} lines", first)
    for row, typed, method, parameters, expected in CASES:
        times = []
        for keystroke in range(KEYSTROKES):
            ahead, behind = f"{before} {' ' * keystroke}{typed}{after}".split("$")
            position = {"line": ahead.count("\n"), "character": len(ahead.rsplit("\n", 1)[1])}
            start = time.perf_counter()
            client.edit(uri, ahead + behind)
            answer = (client.ask(method, uri, position=position, **parameters) if method
                      else client.await_diagnostics(uri))
            times.append((time.perf_counter() - start) * 1e3)
        bench.agree(f"editor, {row}", expected in str(answer), True)
        median = statistics.median(times)
        report(f"editor: {row}", f"{median:.1f} ms", f"milliseconds; slowest {max(times):.0f}", median,
               TARGET_MILLISECONDS)
    client.close()
