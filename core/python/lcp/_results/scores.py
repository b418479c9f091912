"""The figures of a report. The manual's "What the answer means" defines them."""

import math
from dataclasses import dataclass, fields

from .._types import Json


@dataclass(frozen=True)
class Score:
    """What a policy achieves. The costs are given success, and None where there is no chance of it."""

    probability: float
    transient_cost: float | None
    gain: float | None
    value: float | None
    probability_error: float
    value_error: float | None
    expected_return: float | None = None  # The sum of an environment's own rewards, over all runs.


@dataclass(frozen=True)
class Certificate:
    """Bounds, each (lower, upper), that hold together with probability 1 - delta."""

    met: bool
    policy_probability: tuple[float, float]
    max_probability: tuple[float, float]
    policy_value: tuple[float, float]
    optimal_value: tuple[float, float]
    epsilon_probability: float
    epsilon_value: float | None
    delta: float
    beta: float | None
    obstacle: str | None  # Why there can be no certificate.


def read_score(part: Json | None, expected_return: float | None) -> Score | None:
    if not part or "probability" not in part:
        return None
    values: Json = {**part, "expected_return": expected_return}
    return Score(**{one.name: values[one.name] for one in fields(Score)})


def read_certificate(part: Json | None) -> Certificate | None:
    if part is None:
        return None
    values: Json = {one.name: part.get(one.name) for one in fields(Certificate)}
    for name in ("policy_probability", "max_probability", "policy_value", "optimal_value"):
        lower, upper = part[name]
        values[name] = (-math.inf if lower is None else lower, math.inf if upper is None else upper)
    return Certificate(**values)
