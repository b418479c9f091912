"""Keeps the samples of a run that is interrupted or fails."""

import contextlib
import itertools
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ._errors import Error
from ._types import FilePath, Json


@contextlib.contextmanager
def kept_samples(wanted: FilePath | None) -> Iterator[Path]:
    """Gives the path for `--save-counts`. Unless one is wanted, the file outlives the run only if that goes wrong."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "counts.json") if wanted is None else Path(wanted)
        before = _samples_in(path)
        try:
            yield path
        except BaseException as error:
            if _samples_in(path) not in ([], before):
                kept = _rescue(path) if wanted is None else os.fsdecode(wanted)
                advice = f"The samples so far are saved. Go on from them with counts={kept!r}."
                if isinstance(error, Error):
                    error.args = (f"{error}\n{advice}",)
                else:
                    print(advice, file=sys.stderr)
            raise


def _samples_in(path: Path) -> list[Json]:
    try:
        return [batch for batch in json.loads(path.read_bytes())["batches"] if batch["counts"]]
    except (OSError, LookupError, TypeError, ValueError):
        return []


def _rescue(path: Path) -> str:
    """Under the names that the program gives, or where those cannot be written, in a temporary folder."""
    names = itertools.chain(["lcp-counts.json"], (f"lcp-counts-{number}.json" for number in itertools.count(2)))
    try:
        return shutil.copyfile(path, next(name for name in names if not os.path.lexists(name)))
    except OSError:
        return str(shutil.copy(path, tempfile.mkdtemp(prefix="lcp-")))
