"""A policy that can be stepped, saved and turned into an array."""

import json
import random
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .._environments.interface import actions_of, observations_of
from .._errors import InputError
from .._types import Environment, FilePath, Key
from .controller import ON_LAP, SETTLED, VIOLATED, Controller, Memory, likeliest_action
from .names import EnvironmentNames, Names, ScenarioNames

if TYPE_CHECKING:
    from numpy.typing import NDArray


class Policy:
    """A controller with memory. Call `reset` before each run, and `step` once for each state of it."""

    def __init__(self, controller: Controller) -> None:
        self._controller = controller
        self._memory = Memory()
        self._dice = random.Random()

    @staticmethod
    def load(path: FilePath, env: Environment | None = None) -> "Policy":
        """Reads a JSON controller. With `env`, it takes that environment's observations and gives its actions."""
        names: Names = ScenarioNames() if env is None else EnvironmentNames(observations_of(env), actions_of(env))
        try:
            document = json.loads(Path(path).read_bytes())
            version, controller = document["version"], Controller(document, names)
        except OSError as error:
            raise InputError(f"{path}: The file cannot be read: {error.strerror}.") from None
        except (LookupError, TypeError, ValueError):
            raise InputError(f"{path}: This is not a saved policy.") from None
        if version != 1:
            raise InputError(f"{path}: This policy is of a newer version than this package.")
        if env is not None and controller.variables != ["state"]:
            raise InputError(f"{path}: This policy is for a scenario, not for an environment.")
        return Policy(controller)

    def save(self, path: FilePath) -> None:
        """Writes the JSON controller, which `load` and the program read."""
        if self._controller.draws:
            raise InputError("A JSON controller cannot hold a random policy of your own.")
        Path(path).write_text(json.dumps(self._controller.document) + "\n", encoding="utf-8")

    @property
    def spec(self) -> str:
        """The task, fully bracketed."""
        return str(self._controller.document["spec"])

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the parts of a state."""
        return tuple(self._controller.variables)

    @property
    def states(self) -> list[Any]:
        """The states, in the order that arrays have them."""
        return [self._controller.names.state(key) for key in self._controller.listed()]

    @property
    def automaton_state(self) -> int | None:
        """What is remembered of the task after the last step. None once it is violated."""
        return None if self._memory.task == VIOLATED else self._memory.task

    def reset(self, seed: int | None = None) -> None:
        """Forgets the run so far. A seed makes the random choices repeatable."""
        self._memory = Memory()
        if seed is not None:
            self._dice.seed(int(seed))

    def step(self, state: Any) -> Any:
        """The action to take in `state`: a number for an environment, and a name for a scenario."""
        controller = self._controller
        moves = controller.moves(self._memory, controller.names.key(state, controller.variables))
        _, action, self._memory = self._dice.choices(moves, [move.probability for move in moves])[0]
        return controller.names.action(action)

    def to_numpy(self, mode: str | None = None) -> "NDArray[Any]":
        """By automaton state and state, the action on arrival. Or the likeliest when "settled" or "on_lap"."""
        import numpy

        if mode not in (None, SETTLED, ON_LAP):
            raise InputError(f"The mode is {SETTLED!r} or {ON_LAP!r}, not {mode!r}.")
        keys = self._controller.listed()
        return numpy.array(
            [[self._action(key, task, mode) for key in keys] for task in range(len(self._controller.automaton))]
        )

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> "NDArray[Any]":
        return self.to_numpy() if dtype is None else self.to_numpy().astype(dtype)

    def __repr__(self) -> str:
        return f"<lcp.Policy for {self.spec}>"

    def _action(self, key: Key, task: int, mode: str | None) -> Any:
        controller = self._controller
        if not controller.knows(key):
            return controller.names.action(controller.names.action_when_lost(key) or "")
        moves = controller.moves_on_arrival(key, task)
        if mode is None and len(moves) > 1:
            raise InputError(
                "This policy is random, so no one array describes it. Use step, or ask for the likeliest "
                "actions in a mode: to_numpy('settled') and to_numpy('on_lap')."
            )
        if mode is not None and not controller.draws:
            moves = controller.moves_in_mode(key, moves[0].memory.task, mode)
        return controller.names.action(likeliest_action(moves))
