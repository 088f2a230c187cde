"""Runs Slang simulation models, and gives their results as pandas DataFrames.

    model = slangsim.Model("clinic.sl")
    results = model.run(reps=200, until=10080, sweep={"nurses": [2, 3, 4]})
    results.summary

Importing it in IPython or Jupyter adds the cell magic `%%slang`.
"""
from . import _notebook
from ._errors import CompileError, Error, RunError, SlangWarning
from ._magic import load_ipython_extension
from ._model import Model
from ._params import Param
from ._results import Results, load

__all__ = ["CompileError", "Error", "Model", "Param", "Results", "RunError", "SlangWarning", "load"]

if _notebook.shell():
    load_ipython_extension(_notebook.shell())
