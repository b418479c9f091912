"""What all tests of the package share."""

import os
import tempfile
import unittest
import warnings
from pathlib import Path

import lcp

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"


class Case(unittest.TestCase):
    """Runs in an empty folder. Warnings are read from the results."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        warnings.simplefilter("ignore", UserWarning)

    def close(self, actual, expected):
        self.assertAlmostEqual(actual, expected, delta=1e-7 * max(1, abs(expected)))

    def refuses(self, words, function, *arguments, kind=lcp.InputError, **options):
        with self.assertRaises(kind) as caught:
            function(*arguments, **options)
        self.assertIn(words, str(caught.exception))
