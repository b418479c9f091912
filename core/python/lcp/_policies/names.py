"""Translates between the user's states and actions and the program's."""

import ast
import itertools
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .._environments.interface import name_of, split_name
from .._errors import InputError
from .._types import Key


@dataclass(frozen=True)
class ScenarioNames:
    """A state is the values of its variables, or the value of its only one. An action is its name."""

    grid_shape: tuple[int, int] | None = None

    def key(self, state: Any, variables: Sequence[str]) -> Key:
        if isinstance(state, Mapping):
            state = [state.get(variable) for variable in variables]
        if hasattr(state, "tolist"):
            state = state.tolist()
        return tuple(state) if isinstance(state, (list, tuple)) else (state,)

    def state(self, key: Key) -> Any:
        return key[0] if len(key) == 1 else key

    def has_ended(self, key: Key) -> bool:
        return False

    def listed(self, known: Iterable[Key], variables: Sequence[str]) -> list[Key]:
        """The order of states in arrays."""
        if self.grid_shape and len(variables) == 2:
            return list(itertools.product(*map(range, self.grid_shape)))
        return list(known)

    def action(self, name: str) -> Any:
        return name

    def action_name(self, action: Any, place: str) -> str:
        if not isinstance(action, str) or not action:
            raise InputError(f"{place} the policy gave {action!r}. In a scenario an action is its name, such as 'up'.")
        return str(action)

    def action_when_lost(self, key: Key) -> str | None:
        return None


@dataclass(frozen=True)
class EnvironmentNames:
    """A state is an observation, and an action a number."""

    observations: range | None
    actions: range

    def key(self, state: Any, variables: Sequence[str]) -> Key:
        return (name_of(state),)

    def state(self, key: Key) -> Any:
        return ast.literal_eval(split_name(str(key[0]))[0])

    def has_ended(self, key: Key) -> bool:
        return split_name(str(key[0]))[1]

    def listed(self, known: Iterable[Key], variables: Sequence[str]) -> list[Key]:
        if self.observations is not None:
            return [(str(observation),) for observation in self.observations]
        return [key for key in known if not self.has_ended(key)]

    def action(self, name: str) -> Any:
        return int(name)

    def action_name(self, action: Any, place: str) -> str:
        if not hasattr(action, "__index__") or action.__index__() not in self.actions:
            raise InputError(
                f"{place} the policy gave {action!r}, but the actions are {self.actions[0]} to {self.actions[-1]}."
            )
        return str(action.__index__())

    def action_when_lost(self, key: Key) -> str | None:
        """For an observation that learning never met. None for one that cannot be."""
        is_possible = self.observations is None or self.state(key) in self.observations
        return str(self.actions[0]) if is_possible else None


Names = ScenarioNames | EnvironmentNames
