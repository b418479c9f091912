"""Long work says what it is doing."""

import contextlib
import io

from support import EXAMPLES, Case

import lcp
from lcp._program.progress import ProgressLine


class Terminal(io.StringIO):
    def isatty(self):
        return True


def shown(stream, wanted, moments):
    clock = iter([0, *moments])
    with contextlib.redirect_stderr(stream):
        line = ProgressLine(wanted, lambda: next(clock))
        for moment in moments:
            line.note("a long phase" if moment < 3 else "short")
            line.refresh()
        line.clear()
    return stream.getvalue()


class Progress(Case):
    def test_a_function_gets_the_phases_and_the_samples(self):
        lines = []
        result = lcp.learn(EXAMPLES / "frozen-lake.json", progress=lines.append)
        self.assertIn(f"{result.samples:,} samples", lines)
        lines.clear()
        lcp.solve(EXAMPLES / "frozen-lake.json", progress=lines.append)
        self.assertGreater(len(set(lines)), 1)

    def test_quick_work_and_unwanted_progress_show_nothing(self):
        self.assertEqual((shown(Terminal(), True, [0.5]), shown(Terminal(), False, [5])), ("", ""))

    def test_a_terminal_has_one_line_that_is_cleared(self):
        lines = shown(Terminal(), True, [2, 3]).split("\r")
        self.assertEqual(lines, ["", "lcp: a long phase (2 s)", "lcp: short (3 s)       ", " " * 16, ""])

    def test_a_log_has_few_lines(self):
        self.assertEqual(shown(io.StringIO(), True, [2, 3, 13]), "lcp: a long phase (2 s)\nlcp: short (13 s)\n")
