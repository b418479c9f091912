"""Writes the user's own policy as a JSON controller, which the program scores."""

import bisect
import itertools
import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from .._errors import InputError
from .._training.wrapper import TaskWrapper
from .._types import Json, Key
from .controller import Controller
from .names import EnvironmentNames, Names
from .random_policy import copy_name, with_dice

_TOLERANCE = 1e-5  # A network's softmax is in single precision.

Distribution = dict[str, float]


def as_controller(
    policy: Any, optimal: Controller, world: Json, wrapper: TaskWrapper | None
) -> tuple[Controller, Json | None]:
    """Also the world to score it on, if the policy is random. `optimal` tells the states and their labels."""
    memory = _Memory(optimal.document["letters"], wrapper)
    choices = _ask(policy, optimal, memory.size, wrapper)
    states = []
    draws: dict[Key, dict[Key, float]] = {}
    for key, row in zip(optimal.known, optimal.document["states"]):
        rolls = _rolls(choices.get(key, []))
        if len(rolls) > 1 and world["type"] != "mdp":
            raise InputError(
                f"In the state {optimal.names.state(key)!r} the policy is random. That can be scored on an "
                f"environment or a table, but not on a world of type {world['type']!r}."
            )
        for number, (share, actions) in enumerate(rolls):
            state = row["state"] if number == 0 else {"state": copy_name(str(key[0]), number)}
            states.append({**row, "state": state, "rules": memory.rules(actions)})
            if len(rolls) > 1:
                draws.setdefault(key, {})[(state["state"],)] = share
    document = {**optimal.document, "automaton": memory.states, "states": states}
    return Controller(document, optimal.names, draws), with_dice(world, draws) if draws else None


class _Memory:
    """The automaton that the policy remembers by: the wrapper's, or one that remembers nothing."""

    def __init__(self, letters: list[list[str]], wrapper: TaskWrapper | None) -> None:
        self._wrapper = wrapper
        self._landings: dict[tuple[int, str], int] = {}
        self.size = len(wrapper.automaton.states) + 1 if wrapper else 1
        names = [*wrapper.automaton.states, "false"] if wrapper else [""]
        # No edge accepts. So the task itself judges the runs, and not what the policy believes of them.
        self.states: list[Json] = [
            {
                "remaining": name,
                "on_accepting_cycle": False,
                "jumps": [],
                "edges": [
                    {"to": wrapper._read(task, letter)[0] if wrapper else 0, "accepting": False} for letter in letters
                ],
            }
            for task, name in enumerate(names)
        ]

    def rules(self, actions: list[str]) -> list[Json]:
        """Those of one state, from its action in each state of the memory."""
        rules: dict[int, Json] = {}
        for task, action in enumerate(actions):
            target = task
            if self._wrapper:
                target, move = self._wrapper._split(task, action)
                action = str(move)
            if target != task:
                # A controller looks its action up after the jump, so each jump and action lands in a copy of its own.
                if (target, action) not in self._landings:
                    self._landings[target, action] = len(self.states)
                    self.states.append({**self.states[target], "jumps": []})
                target = self._landings[target, action]
                self.states[task]["jumps"] = sorted({*self.states[task]["jumps"], target})
                rules[task] = {"task": task, "jump": target}
            rules[target] = {"task": target, "travel": action}
        return list(rules.values())


def _ask(policy: Any, optimal: Controller, memories: int, wrapper: TaskWrapper | None) -> dict[Key, list[Distribution]]:
    """By state and memory, what the policy does."""
    names = optimal.names
    if wrapper and isinstance(names, EnvironmentNames):
        names = EnvironmentNames(
            names.observations, range(names.actions.start, names.actions.start + wrapper._action_count)
        )
    places = {key: place for place, key in enumerate(optimal.listed())}
    if hasattr(policy, "tolist"):
        policy = policy.tolist()
    if not callable(policy):
        _require_shape(policy, (memories, len(places)) if wrapper else (len(places),))

    def choice(key: Key, task: int) -> Distribution:
        state = {"automaton": task, "observation": names.state(key)} if wrapper else names.state(key)
        place = f"In the state {state!r}"
        if not callable(policy):
            return _distribution((policy[task] if wrapper else policy)[places[key]], names, place)
        return _distribution(policy(state), names, place)

    choices = {
        key: [choice(key, task) for task in range(memories)] for key in optimal.known if not names.has_ended(key)
    }
    # One that throws its own dice or remembers would be scored as some other policy.
    for key in reversed(choices) if callable(policy) else ():
        if not all(_is_close(choice(key, task), first) for task, first in enumerate(choices[key])):
            raise InputError(
                f"Asked twice about the state {names.state(key)!r}, the policy gave two answers. A random one must "
                "give the actions' probabilities, and one with memory must take it from a TaskWrapper."
            )
    return choices


def _is_close(one: Distribution, other: Distribution) -> bool:
    return all(abs(one.get(action, 0) - other.get(action, 0)) <= _TOLERANCE for action in {*one, *other})


def _require_shape(policy: object, shape: tuple[int, ...]) -> None:
    if not isinstance(policy, (list, tuple)):
        raise InputError(f"The policy must be a function, an array or an lcp.Policy, not {type(policy).__name__}.")
    rows: list[Any] = [policy]
    for length in shape:
        if not all(hasattr(row, "__len__") and len(row) == length for row in rows):
            axes = "automaton state and state" if len(shape) == 2 else "state"
            raise InputError(
                f"The policy's array must have an entry for each {axes}: its shape must begin with {shape}."
            )
        rows = [item for row in rows for item in row]


def _distribution(given: Any, names: Names, place: str) -> Distribution:
    if hasattr(given, "tolist"):
        given = given.tolist()
    if isinstance(given, (list, tuple)) and isinstance(names, EnvironmentNames):
        if len(given) != len(names.actions):
            raise InputError(
                f"{place} the policy gave {given!r}, which is neither an action nor {len(names.actions)} "
                "probabilities."
            )
        given = dict(zip(names.actions, given))
    if not isinstance(given, Mapping):
        return {names.action_name(given, place): 1}
    try:
        shares = [float(share) for share in given.values()]
    except (TypeError, ValueError):
        shares = [math.nan]
    if not (all(share >= 0 for share in shares) and abs(sum(shares) - 1) <= _TOLERANCE):
        raise InputError(
            f"{place} the policy gave {list(given.values())!r}, which are not probabilities that sum to 1. "
            "Of Q-values, take the argmax."
        )
    return {names.action_name(action, place): share / sum(shares) for action, share in zip(given, shares) if share > 0}


def _rolls(choices: list[Distribution]) -> list[tuple[float, list[str]]]:
    """Cuts one roll of the dice into ranges, each with its probability and one action for each state of the memory."""
    if all(len(choice) == 1 for choice in choices):
        return [(1, [next(iter(choice)) for choice in choices])]
    # Exact sums keep an action that is far rarer than the rounding of those before it.
    sums = [list(itertools.accumulate(map(Fraction, choice.values()))) for choice in choices]
    ends = [[part / running[-1] for part in running] for running in sums]
    cuts = sorted({Fraction(0), *itertools.chain(*ends)})
    actions = [list(choice) for choice in choices]
    return [
        (float(high - low), [row[bisect.bisect_left(end, high)] for row, end in zip(actions, ends)])
        for low, high in itertools.pairwise(cuts)
    ]
