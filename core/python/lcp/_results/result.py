"""What `solve`, `learn` and `evaluate` return."""

import json
from dataclasses import dataclass

from .._errors import Error, InputError
from .._policies.policy import Policy
from .._program.process import run
from .._types import Json, Progress
from .board import Board
from .link import link_to
from .picture import picture
from .scores import Certificate, Score
from .summary import Summary, summarise
from .values import Values, read_values


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """A policy and what is known of it. `optimum` and `score` are None where the true dynamics are not."""

    policy: Policy
    score: Score | None
    optimum: Score | None
    certificate: Certificate | None
    samples: int | None
    warnings: tuple[str, ...]
    report: Json  # All that the program printed with --json.
    scenario: Json  # The question, with its options, as the program and the page read it.
    _board: Board | None
    _limits: tuple[str, ...]

    def values(self, *, progress: Progress = True) -> Values:
        """The best chance and the least cost from each state, as NumPy arrays."""
        if self.optimum is None:
            raise InputError("The values need the true dynamics, which are not known here.")
        export = run(["export", "-", "--as=values", *self._limits], json.dumps(self.scenario), progress)
        return read_values(export, self.policy._controller, self.report["automaton"]["states"])

    def link(self, page: str | None = None) -> str:
        """Opens the scenario in the playground at `page`. The default is LCP_PAGE, or else where web/serve puts it."""
        return link_to(self.scenario, "solve" if self.samples is None else "learn", page)

    def __repr__(self) -> str:
        return self._summary().text()

    def _repr_html_(self) -> str:
        try:
            link = self.link()
        except Error:
            link = None
        return picture(self._summary(), self.policy._controller, self._board, link)

    def _summary(self) -> Summary:
        return summarise(self.scenario.get("title"), self.report, self.optimum, self.score, self.certificate)
