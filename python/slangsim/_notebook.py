"""What the package needs of IPython, which it never imports unless it is already running."""
from __future__ import annotations

import html
import sys
from typing import Any


def shell() -> Any:
    """The running IPython, or None."""
    ipython = sys.modules.get("IPython")
    return ipython and ipython.get_ipython()


def is_running() -> bool:
    return hasattr(shell(), "kernel")


def show(text: str, handle: Any) -> Any:
    """Shows a line in the cell's output, in place of the one that gave `handle`. An empty one leaves no trace."""
    bundle = {"text/plain": text} if text else {}
    if handle is None:
        return sys.modules["IPython.display"].display(bundle, raw=True, display_id=True)
    handle.update(bundle, raw=True)
    return handle


def framed(page: str) -> str:
    """A whole page as HTML for a cell's output. The frame keeps its styles and scripts from the notebook's."""
    return ('<div style="height: 640px; resize: vertical; overflow: hidden">'
            '<iframe title="Simulation results" sandbox="allow-scripts" style="width: 100%; height: 100%; border: 0" '
            f'srcdoc="{html.escape(page)}"></iframe></div>')
