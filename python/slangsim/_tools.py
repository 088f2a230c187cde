"""Finds the tools and runs them."""
from __future__ import annotations

import codecs
import json
import os
import selectors
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TextIO

from ._errors import CompileError, Error, RunError
from ._messages import Messages
from ._progress import Progress

#: The options whose files make up a Results.
_RENDERINGS = ("json", "csv", "report", "text")


def _find(tool: str) -> str:
    """Prefers the one that was installed with the package, since an environment need not be activated."""
    site = Path(__file__).parent.parent
    # The package is in PREFIX/lib/python3.N/site-packages, in the folder of `pip install --target`, or in a checkout.
    prefix = [site / "../../../bin"] if site.name.endswith("-packages") else []
    for folder in [site / "bin", *prefix, *os.get_exec_path(), sysconfig.get_path("scripts")]:
        if path := shutil.which(os.path.join(str(folder), tool)):
            return path
    raise FileNotFoundError(f"{tool} is neither installed with the package slangsim, nor on PATH")


def operand(path: str | os.PathLike[str]) -> str:
    """The path, such that it cannot be taken for an option or for standard input."""
    text = os.fspath(path)
    return "./" + text if text.startswith("-") else text


@dataclass
class Outcome:
    #: Negative for a signal.
    status: int
    messages: Messages
    #: What it wrote, by the name of the option.
    files: dict[str, bytes]

    def error(self) -> Error:
        """For a status other than 0."""
        ending = [f"the work was ended by signal {-self.status}"] if self.status < 0 else []
        return (CompileError if self.status == 1 else RunError)("\n".join([*self.messages.diagnostics, *ending]))


def describe(model: str, environment: Mapping[str, str]) -> tuple[dict[str, Any], str]:
    """Compiles a model. Gives what --describe prints, and the compiler's warnings."""
    done = subprocess.run(["slang-run", model, "--describe"], executable=_find("slang-run"), stdin=subprocess.DEVNULL,
                          env={**os.environ, **environment}, capture_output=True)
    messages = done.stderr.decode(errors="replace")
    if done.returncode != 0:
        raise CompileError(messages.rstrip("\n") or f"the compiler ended with status {done.returncode}")
    return json.loads(done.stdout), messages


def produce(tool: str, arguments: Sequence[str], environment: Mapping[str, str], messages: Messages,
            progress: Progress) -> Outcome:
    """Runs a command for its results, and prints what it prints meanwhile.

    The results come through pipes, so that the journal of an experiment stays beside a file that the caller named.
    """
    files = {name: bytearray() for name in _RENDERINGS}
    decode_output, decode_messages = (codecs.getincrementaldecoder("utf-8")("replace").decode for _ in range(2))

    def show(text: str, stream: TextIO) -> None:
        if text:
            progress.make_way(text)
            print(text, end="", file=stream, flush=True)

    def take_output(chunk: bytes) -> None:
        show(decode_output(chunk), sys.stdout)

    def take_messages(chunk: bytes) -> None:
        show(messages.take(decode_messages(chunk)), sys.stderr)
        progress.state = messages.progress

    with ExitStack() as read_ends, ExitStack() as write_ends:
        takers: dict[int, Callable[[bytes], None]] = {}

        def pipe_to(take: Callable[[bytes], None]) -> int:
            read_end, write_end = os.pipe()
            read_ends.callback(os.close, read_end)
            write_ends.callback(os.close, write_end)
            takers[read_end] = take
            return write_end

        pipes = {name: pipe_to(content.extend) for name, content in files.items()}
        process = subprocess.Popen(
            [tool, *(f"--{name}=/dev/fd/{pipe}" for name, pipe in pipes.items()), *arguments],
            executable=_find(tool), env={**os.environ, **environment}, pass_fds=list(pipes.values()),
            stdin=subprocess.DEVNULL, stdout=pipe_to(take_output), stderr=pipe_to(take_messages))
        try:
            write_ends.close()
            _read_to_the_end(takers, process, progress)
        except BaseException:
            # It must not wait for a reader as it stops.
            read_ends.close()
            _stop(process)
            raise
        finally:
            progress.erase()
    return Outcome(process.wait(), messages, {name: bytes(content) for name, content in files.items() if content})


def _read_to_the_end(takers: Mapping[int, Callable[[bytes], None]], process: subprocess.Popen[bytes],
                     progress: Progress) -> None:
    with selectors.DefaultSelector() as selector:
        for pipe in takers:
            selector.register(pipe, selectors.EVENT_READ)
        while selector.get_map():
            # A fork by another thread may hold the pipes open for longer than the tool does.
            ended = process.poll() is not None
            ready = selector.select(0 if ended else 0.2)
            if ended and not ready:
                return
            for key, _ in ready:
                if chunk := os.read(key.fd, 1 << 16):
                    takers[key.fd](chunk)
                else:
                    selector.unregister(key.fd)
            progress.update()


def _stop(process: subprocess.Popen[bytes]) -> None:
    """Lets it save its finished replications, unless Ctrl-C comes again."""
    try:
        process.terminate()
        process.wait()
    finally:
        process.kill()
        process.wait()
