"""The variable that sets the number of threads."""

import os
from unittest import mock

from support import EXAMPLES, Case

import lcp


class Threads(Case):
    def test_a_count_changes_nothing_and_anything_else_is_refused(self):
        usual = lcp.solve(EXAMPLES / "pacman.json").optimum.probability
        with mock.patch.dict(os.environ, LCP_THREADS="3"):
            self.assertEqual(lcp.solve(EXAMPLES / "pacman.json").optimum.probability, usual)
        for count in ("0", "two", "2.5", "-1", "257"):
            with mock.patch.dict(os.environ, LCP_THREADS=count):
                self.refuses("LCP_THREADS", lcp.solve, EXAMPLES / "pacman.json")
