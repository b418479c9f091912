"""Writes an environment's table as a scenario's world, with its rewards as costs."""

import math

from .._errors import InputError
from .._types import Json, Labelling
from .interface import Cost, cost_at, ended_name, labels_at
from .table import Outcome, Table


def default_task(table: Table) -> str:
    """The one whose optimum has the best return."""
    return "F rewarded" if _prizes(table) and _pays_only_for_winning(table) else "F terminated"


def as_world(table: Table, labelling: Labelling | None, cost: Cost | None) -> Json:
    if cost is None and _pays_only_for_winning(table):
        cost = 1  # If steps were free, a policy might dawdle for thousands of them.
    best_prize = max(_prizes(table), default=0.0)
    states: Json = {}

    def add_resting_state(name: str, labels: list[str], cost_per_step: float) -> None:
        states[name] = {"labels": labels, "actions": {str(table.actions[0]): {"cost": cost_per_step, "to": name}}}

    def target_of(outcome: Outcome) -> str:
        if not outcome.terminated:
            return str(outcome.observation)
        # As a cost per step afterwards, the shortfall counts once, and only in runs that succeed.
        shortfall = best_prize - max(outcome.reward, 0) if cost is None else 0
        name = ended_name(str(outcome.observation), outcome.reward)
        if outcome.reward > 0 and shortfall > 0:
            name = f"{name[:-1]} with {outcome.reward!r})"
        if name not in states:
            add_resting_state(name, labels_at(labelling, outcome.observation, outcome.reward), shortfall)
        return name

    for here, rows in table.outcomes.items():
        states[str(here)] = {"labels": labels_at(labelling, here), "actions": {}}
        for action, row in rows.items():
            targets: dict[str, float] = {}
            for outcome in row:
                name = target_of(outcome)
                targets[name] = min(1.0, targets.get(name, 0) + outcome.probability)
            price = _mean_loss(row, here, action) if cost is None else cost_at(cost, here, action)
            states[str(here)]["actions"][str(action)] = {"cost": price, "to": targets}

    # A label that is out of reach is no misspelling, so some state must have it.
    unreached = (here for here in table.observations if here not in table.outcomes)
    missing = {"terminated", "rewarded"}.union(*(labels_at(labelling, here) for here in unreached))
    if missing := missing.difference(*(state["labels"] for state in states.values())):
        add_resting_state("out of reach", sorted(missing), 0)
    return {"type": "mdp", "initial": {str(here): share for here, share in table.start.items()}, "states": states}


def _outcomes(table: Table) -> list[Outcome]:
    return [outcome for rows in table.outcomes.values() for row in rows.values() for outcome in row]


def _prizes(table: Table) -> set[float]:
    return {outcome.reward for outcome in _outcomes(table) if outcome.terminated and outcome.reward > 0}


def _pays_only_for_winning(table: Table) -> bool:
    """As Frozen Lake does. The return is then the chance of winning, times the prize."""
    is_free = all(one.reward == 0 or (one.terminated and one.reward > 0) for one in _outcomes(table))
    return is_free and len(_prizes(table)) <= 1


def _mean_loss(row: list[Outcome], here: int, action: int) -> float:
    for outcome in row:
        if outcome.reward > 0 and not outcome.terminated:
            raise InputError(
                f"P[{here}][{action}] pays {outcome.reward:g} and the episode goes on, so no costs rank "
                "policies as these rewards do. Give cost=1, or a function cost(observation, action)."
            )
    return math.fsum(outcome.probability * -outcome.reward for outcome in row if outcome.reward < 0)
