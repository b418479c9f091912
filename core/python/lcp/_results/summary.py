"""A result's figures in words, for the console and the notebook alike."""

import decimal
import math
from collections.abc import Callable
from typing import NamedTuple

from .._types import Json
from .scores import Certificate, Score

_HEADINGS = ("", "optimum", "this policy")
_PREMISES = {
    "graph": "just the scenario's transitions are possible",
    "rules": "the scenario's rules hold, whatever their numbers",
}


class Summary(NamedTuple):
    title: str
    task: str
    rows: list[tuple[str, str, str]]  # The first has the headings. Empty if there are no figures.
    remarks: list[str]

    def text(self) -> str:
        widths = [max(map(len, column)) + 3 for column in zip(*self.rows)]
        table = ["".join(map(str.ljust, row, widths)).rstrip() for row in self.rows]
        return "\n".join(line for line in (self.title, f"Task: {self.task}", *table, *self.remarks) if line)


def summarise(
    title: str | None, report: Json, optimum: Score | None, score: Score | None, certificate: Certificate | None
) -> Summary:
    rows = []
    if optimum and score:
        figures: list[tuple[str, str, Callable[[float], str]]] = [
            ("Chance of success", "probability", _chance),
            ("Cost to get there", "transient_cost", _number),
            ("Cost per step afterwards", "gain", _number),
            ("Value", "value", _number),
            ("Expected return", "expected_return", _number),
        ]
        for title_of_row, name, write in figures:
            best, ours = getattr(optimum, name), getattr(score, name)
            if best is not None or ours is not None:
                rows.append((title_of_row, *("undefined" if one is None else write(one) for one in (best, ours))))
    if certificate and not certificate.obstacle:
        rows.append(
            ("Bounds on the chance", _bounds(certificate.max_probability), _bounds(certificate.policy_probability))
        )
        if certificate.epsilon_value is not None:
            rows.append(("Bounds on the value", _bounds(certificate.optimal_value), _bounds(certificate.policy_value)))
    table = [(row[0], row[1], row[2]) for row in (_HEADINGS, *rows)] if rows else []
    return Summary(title or "", report["spec"], table, _remarks(report, certificate))


def _remarks(report: Json, certificate: Certificate | None) -> list[str]:
    remarks = []
    if verdict := report.get("property"):
        remarks.append(f"The property's result: {verdict.get('result', 'refused')}")
    if impossible := report.get("why", {}).get("impossible"):
        remarks.append(impossible["message"])
    if "samples" in report:
        remarks.append(f"Learned from {report['samples']:,} samples. {_verdict(certificate, report['known'])}")
    if rollouts := report.get("policy", {}).get("rollouts"):
        remarks.append(
            f"On track after {rollouts['horizon']:,} steps in {report['policy']['success_within_horizon']:.1%} "
            f"of {rollouts['runs']:,} runs."
        )
    return remarks


def _verdict(certificate: Certificate | None, known: str) -> str:
    if certificate is None:
        return "There is no certificate."
    if certificate.obstacle:
        return f"There is no certificate. {certificate.obstacle}"
    claim = f"within {certificate.epsilon_probability:g} of the best chance"
    if certificate.epsilon_value is not None:
        claim += f" and {certificate.epsilon_value:g} of the best value"
    premises = [_PREMISES[known]] if known in _PREMISES else []
    if certificate.beta is not None:
        premises.append(f"no transition is rarer than {certificate.beta:g}")
    proviso = f", if {' and '.join(premises)}" if premises else ""
    return (
        f"Certified: the policy is {claim}." if certificate.met else f"Not certified to be {claim}."
    ) + f" The bounds hold with probability {_chance(1 - certificate.delta)}{proviso}."


def _number(value: float) -> str:
    return f"{value:.6g}"


def _chance(value: float) -> str:
    """Rounding must not turn "almost sure" into "sure"."""
    return f"1 - {1 - value:.2g}" if value < 1 and _number(value) == "1" else _number(value)


def _bounds(interval: tuple[float, float]) -> str:
    """Rounded outwards, so that the printed bounds hold too."""
    return " to ".join(
        _number(float(decimal.Context(4, side).create_decimal(repr(bound)))) if math.isfinite(bound) else "unbounded"
        for bound, side in zip(interval, (decimal.ROUND_FLOOR, decimal.ROUND_CEILING))
    )
