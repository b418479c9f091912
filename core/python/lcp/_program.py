"""Runs the program, and turns what it says into progress and exceptions."""

import os
import re
import select
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from ._channel import Channel
from ._errors import Error, InputError, LimitError
from ._progress import ProgressLine
from ._types import Progress

# A place in JSON that this package wrote means nothing to the user. One in their task or PRISM text does.
_OUR_FILE = re.compile(
    r"^standard input: (?:(?!spec |automaton |properties |world\.source )(.*?) \(line 1, column \d+\))?"
)


def find_program() -> str:
    program = os.environ.get("LCP_PROGRAM") or str(Path(__file__).parent / "bin" / "lcp")
    if not (os.path.isfile(program) and os.access(program, os.X_OK)):
        raise Error(
            f"The program is not at {program}. Install this package with pip, or set LCP_PROGRAM to a built lcp."
        )
    return program


def run(words: Sequence[str], text: str = "", progress: Progress = False, channel: Channel | None = None) -> str:
    """What the program prints, given `text` as its standard input."""
    for word in words:
        if "\0" in word:
            raise InputError(f"{word!r} holds the character NUL.")
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as printed:
        given.write(text.encode())
        given.seek(0)
        messages = _Messages(ProgressLine(progress))
        inherited = channel.inherited if channel else ()
        with subprocess.Popen(
            [find_program(), *words], stdin=given, stdout=printed, stderr=subprocess.PIPE, pass_fds=inherited
        ) as process:
            try:
                _attend(process, messages, channel)
            except BaseException:
                _stop(process)
                raise
            finally:
                messages.progress.clear()
        if process.returncode != 0:
            raise _exception(process.returncode, messages.error)
        printed.seek(0)
        return printed.read().decode(errors="replace")


class _Messages:
    """Sorts the lines of standard error."""

    def __init__(self, progress: ProgressLine) -> None:
        self.progress = progress
        self.error = ""
        self._unfinished = b""
        self._kind = ""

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
        elif self._kind not in ("warning", "note") and "Go on from them with --counts" not in line:
            # The result has the warnings and what was read, and `learn` tells of the samples. This is a simulator's.
            self.progress.clear()
            print(line, file=sys.stderr)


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


def _stop(process: "subprocess.Popen[bytes]") -> None:
    """Lets the program save its samples. A second Ctrl + C does not wait for that."""
    try:
        process.terminate()
        process.communicate()
    finally:
        process.kill()


def _exception(status: int, message: str) -> BaseException:
    if status in (130, -signal.SIGINT):
        return KeyboardInterrupt()
    if status < 0:
        hint = " It may have run out of memory." if status == -signal.SIGKILL else ""
        return Error(f"The program was ended by signal {-status}.{hint}")
    return {2: InputError, 3: LimitError}.get(status, Error)(message or f"The program ended with status {status}.")
