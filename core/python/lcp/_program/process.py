"""Runs the program, and turns what it says into progress and exceptions."""

import contextlib
import os
import re
import select
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from .._errors import Error, InputError, LimitError
from .._types import Progress
from .channel import Channel, Simulator
from .progress import ProgressLine

# A place in JSON that this package wrote means nothing to the user. One in their task or PRISM text does.
_OUR_FILE = re.compile(
    r"^standard input: (?:(?!spec |automaton |properties |world\.source )(.*?) \(line 1, column \d+\))?"
)


def find_program() -> str:
    program = os.environ.get("LCP_PROGRAM") or str(Path(__file__).parents[1] / "bin" / "lcp")
    if not (os.path.isfile(program) and os.access(program, os.X_OK)):
        raise Error(
            f"The program is not at {program}. Install this package with pip, or set LCP_PROGRAM to a built lcp."
        )
    return program


def run(
    words: Sequence[str],
    text: str = "",
    progress: Progress = False,
    simulator: Simulator | None = None,
    shows_notes: bool = False,
) -> str:
    """What the program prints, given `text` as its standard input."""
    for word in words:
        if "\0" in word:
            raise InputError(f"{word!r} holds the character NUL.")
    messages = _Messages(ProgressLine(progress), shows_notes)
    with contextlib.ExitStack() as stack:
        given, printed = stack.enter_context(tempfile.TemporaryFile()), stack.enter_context(tempfile.TemporaryFile())
        given.write(text.encode())
        given.seek(0)
        channel = stack.enter_context(contextlib.closing(Channel(simulator))) if simulator else None
        process = subprocess.Popen(
            [find_program(), *words, *(channel.words if channel else ())],
            stdin=given,
            stdout=printed,
            stderr=subprocess.PIPE,
            pass_fds=channel.inherited if channel else (),
        )
        stack.enter_context(process)
        stack.callback(messages.progress.clear)
        try:
            _attend(process, messages, channel)
        except BaseException:
            _stop(process, messages)
            raise
        printed.seek(0)
        output = printed.read().decode(errors="replace")
    if process.returncode != 0:
        raise _exception(process.returncode, messages.error)
    return output


class _Messages:
    """Sorts the lines of standard error."""

    def __init__(self, progress: ProgressLine, shows_notes: bool) -> None:
        self.progress = progress
        self.error = ""
        self._unfinished = b""
        self._kind = ""
        self._unshown = ("warning",) if shows_notes else ("warning", "note")  # The report has the warnings.

    def take(self, chunk: bytes) -> None:
        *lines, self._unfinished = (self._unfinished + chunk).split(b"\n")
        for line in lines:
            self._sort(line.decode(errors="replace"))

    def _sort(self, line: str) -> None:
        is_excerpt = line.startswith("  ") and self._kind in ("error", "warning")
        if is_excerpt:
            self.error += "\n" + line if self._kind == "error" else ""
            return
        self._kind, _, text = line.partition(": ")
        if self._kind == "progress":
            self.progress.note(text)
        elif self._kind == "error":
            self.error = _OUR_FILE.sub(r"\1", text)
        elif self._kind not in self._unshown:
            self.progress.clear()
            print(re.sub(r"(?<=from them with )--counts (.*)", r"counts='\1'", line), file=sys.stderr)


def _attend(process: "subprocess.Popen[bytes]", messages: _Messages, channel: Channel | None) -> None:
    """Serves the simulator on the caller's thread, where an environment and Ctrl + C both expect to be."""
    assert process.stderr is not None
    errors = process.stderr.fileno()
    while True:
        waiting = select.poll()
        for descriptor in (errors, *(channel.awaited if channel else ())):
            waiting.register(descriptor, select.POLLIN)
        for descriptor, _ in waiting.poll(250):
            if channel and descriptor != errors:
                channel.serve()
            elif chunk := os.read(errors, 65536):
                messages.take(chunk)
            else:
                process.wait()
                return
        messages.progress.refresh()


def _stop(process: "subprocess.Popen[bytes]", messages: _Messages) -> None:
    """Lets the program save its samples. A second Ctrl + C does not wait for that."""
    try:
        messages.progress.clear()
        messages.progress = ProgressLine(False)  # The user's function may be what failed.
        process.terminate()
        messages.take(process.communicate()[1])
    finally:
        process.kill()


def _exception(status: int, message: str) -> BaseException:
    if status in (130, -signal.SIGINT):
        return KeyboardInterrupt()
    if status < 0:
        hint = " It may have run out of memory." if status == -signal.SIGKILL else ""
        return Error(f"The program was ended by signal {-status}.{hint}")
    return {2: InputError, 3: LimitError}.get(status, Error)(message or f"The program ended with status {status}.")
