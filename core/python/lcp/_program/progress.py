"""Shows what long work is doing."""

import sys
import time
from collections.abc import Callable

from .._types import Progress

QUIET_SECONDS = 1.0
SECONDS_BETWEEN_LOG_LINES = 10.0


class ProgressLine:
    """One line on standard error that is rewritten, or in a log a line now and then. Quick work shows nothing."""

    def __init__(self, wanted: Progress, clock: Callable[[], float] = time.monotonic) -> None:
        self._wanted = wanted
        self._clock = clock
        self._begun = clock()
        self._due = QUIET_SECONDS
        self._text = "working"
        self._width = 0

    def note(self, text: str) -> None:
        self._text = text
        if callable(self._wanted):
            self._wanted(text)

    def refresh(self) -> None:
        elapsed = self._clock() - self._begun
        if self._wanted is not True or elapsed < self._due:
            return
        line = f"lcp: {self._text} ({elapsed:.0f} s)"
        if "ipykernel" in sys.modules or sys.stderr.isatty():
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(line)
            self._due = elapsed + 0.25
        else:
            print(line, file=sys.stderr, flush=True)
            self._due = elapsed + SECONDS_BETWEEN_LOG_LINES

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0
