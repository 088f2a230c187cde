"""Executes the example notebook with a real kernel, and then cells that go wrong. Usage: notebooks.py NOTEBOOK"""
import html
import sys

import nbclient
import nbformat

notebook = nbformat.read(sys.argv[1], as_version=4)
nbformat.validate(notebook)
study = [cell for cell in notebook.cells if cell.cell_type == "code"]
extra = [nbformat.v4.new_code_cell(source, metadata={"tags": ["raises-exception"]}) for source in [
    "%%slang centre\nmain() {\n    init { print(arived); }\n}",
    "centre",
    "%%slang\n\nmain() {\n    int zero;\n    init { zero == 1; print(1 / zero); }\n}",
    "model.run()",
    "%%slang 2 models\nmain() { }",
    "%%slang endless\nmain() { always { #1; } }",
    # This is the signal that Jupyter's stop button sends.
    "import os, signal, threading\nthreading.Timer(3, os.killpg, [0, signal.SIGINT]).start()\nendless.run(reps=7)",
    "open(f'/proc/self/task/{os.getpid()}/children').read()",
    "slangsim.__file__.startswith(__import__('sys').prefix)",
]]
notebook.cells += extra
updates = []


class Client(nbclient.NotebookClient):
    def process_message(self, message, cell, index):
        if message["msg_type"].endswith("display_data") and cell is extra[6]:
            updates.append(message["content"]["data"].get("text/plain"))
        return super().process_message(message, cell, index)


Client(notebook, timeout=300).execute()


def shown(cell, kind):
    return [output.data[kind] for output in cell.outputs if kind in output.get("data", {})]


def error_of(cell):
    (error,) = (output for output in cell.outputs if output.output_type == "error")
    return error


def streamed(cell):
    return "".join(output.get("text", "") for output in cell.outputs)


_, definition, plans, differences, search, plot = study
assert not any(map(streamed, study)), list(map(streamed, study))
assert not definition.outputs
(report,) = shown(plans, "text/html")
assert "<h1>centre</h1>" in html.unescape(report) and "Another nurse" in report
assert "Another doctor" in shown(differences, "text/html")[0]
assert "Best: nurses=2, doctors=4" in shown(search, "text/html")[0]
assert len(shown(plot, "image/png")) == 1

assert error_of(extra[0]).traceback == [
    "centre:3:18: error: unknown variable 'arived'\n    init { print(arived); }\n                 ^~~~~~"]
assert error_of(extra[1]).ename == "NameError"
assert "SlangWarning: model:5:12: warning: this has no effect" in streamed(extra[2]), extra[2].outputs
assert error_of(extra[3]).evalue.startswith("model:5:31: error: integer division by zero"), extra[3].outputs
assert "takes the name of a variable" in streamed(extra[4])
assert error_of(extra[6]).ename == "KeyboardInterrupt"
assert updates[-2].endswith("] 0/7") and updates[-1] is None, updates
assert shown(extra[7], "text/plain") == ["''"]
assert shown(extra[8], "text/plain") == ["True"]
