"""Reads and checks an environment's table `P`."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from .._errors import InputError
from .interface import actions_of, observations_of

# Any other wrapper may change observations, actions or rewards behind the table's back.
_HARMLESS_WRAPPERS = {
    "TimeLimit",
    "OrderEnforcing",
    "PassiveEnvChecker",
    "RecordEpisodeStatistics",
    "RecordVideo",
    "RenderCollection",
    "HumanRendering",
}
_SUM_TOLERANCE = 1e-6


class Outcome(NamedTuple):
    probability: float
    observation: int
    reward: float
    terminated: bool


@dataclass(frozen=True)
class Table:
    """`outcomes` has those observations at which an episode can be under way."""

    observations: range
    actions: range
    start: dict[int, float]
    outcomes: dict[int, dict[int, list[Outcome]]]
    time_limit: int | None


def why_no_table(env: Any) -> str:
    """Empty if the environment has a table that describes it."""
    bare = getattr(env, "unwrapped", env)
    if getattr(bare, "P", None) is None or observations_of(bare) is None:
        return "The environment has no table env.unwrapped.P over Discrete observations."
    if getattr(bare, "fickle_passenger", False):
        return "Taxi's table leaves out its fickle passenger."
    for wrapper in _wrappers(env):
        if type(wrapper).__name__ not in _HARMLESS_WRAPPERS:
            return (
                f"The table env.unwrapped.P knows nothing of the wrapper {type(wrapper).__name__}. "
                "If that changes nothing, pass env.unwrapped."
            )
    return ""


def read_table(env: Any, start: Any) -> Table:
    bare = getattr(env, "unwrapped", env)
    observations, actions = observations_of(bare), actions_of(bare)
    assert observations is not None
    starts = _read_start(bare, observations, start)
    outcomes: dict[int, dict[int, list[Outcome]]] = {}
    waiting = list(starts)
    while waiting:
        here = waiting.pop()
        if here not in outcomes:
            outcomes[here] = {action: _read_outcomes(bare.P, here, action, observations) for action in actions}
            waiting += [one.observation for row in outcomes[here].values() for one in row if not one.terminated]
    limits = [int(one._max_episode_steps) for one in _wrappers(env) if type(one).__name__ == "TimeLimit"]
    return Table(observations, actions, starts, dict(sorted(outcomes.items())), min(limits, default=None))


def _wrappers(env: Any) -> Iterator[Any]:
    bare = getattr(env, "unwrapped", env)
    while env is not bare:
        yield env
        env = getattr(env, "env", bare)


def _read_start(bare: Any, observations: range, start: Any) -> dict[int, float]:
    place = "start" if start is not None else "initial_state_distrib"
    if start is None:
        start = getattr(bare, "initial_state_distrib", None)
    if start is None:
        raise InputError(
            "The environment has no initial_state_distrib. Say where it starts: start=0, or start={0: 0.5, 3: 0.5}."
        )
    if hasattr(start, "tolist"):
        start = start.tolist()
    if isinstance(start, (list, tuple)) and len(start) == len(observations):
        start = dict(zip(observations, start))
    try:
        shares = {
            int(here): float(share) for here, share in (start if isinstance(start, Mapping) else {start: 1}).items()
        }
    except (TypeError, ValueError):
        raise InputError(
            f"{place} must be an observation, a dict of observations and their probabilities, or "
            f"{len(observations)} probabilities."
        ) from None
    total = _checked_total(list(shares.items()), observations, place)
    return {here: share / total for here, share in shares.items() if share > 0}


def _read_outcomes(table: Any, here: int, action: int, observations: range) -> list[Outcome]:
    place = f"P[{here}][{action}]"
    try:
        row = [
            Outcome(float(share), int(there), float(reward), bool(ends))
            for share, there, reward, ends in table[here][action]
        ]
    except (LookupError, TypeError, ValueError):
        raise InputError(f"{place} must be a list of (probability, next observation, reward, terminated).") from None
    if not all(math.isfinite(outcome.reward) for outcome in row):
        raise InputError(f"{place} has a reward that is not a finite number.")
    total = _checked_total([(outcome.observation, outcome.probability) for outcome in row], observations, place)
    return [outcome._replace(probability=outcome.probability / total) for outcome in row if outcome.probability > 0]


def _checked_total(shares: list[tuple[int, float]], observations: range, place: str) -> float:
    for there, share in shares:
        if there not in observations:
            raise InputError(
                f"{place} names the observation {there}, but they are {observations[0]} to {observations[-1]}."
            )
        if not share >= 0:
            raise InputError(f"{place} has the probability {share}.")
    total = math.fsum(share for _, share in shares)
    if abs(total - 1) > _SUM_TOLERANCE:
        raise InputError(f"The probabilities of {place} sum to {total:.12g}, not to 1.")
    return total
