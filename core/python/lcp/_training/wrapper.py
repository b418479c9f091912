"""An LTL task as an environment that any RL library can train on."""

import re
from typing import Any

from .._environments.interface import actions_of, labels_at
from .._errors import InputError
from .._types import Environment, Json, Labelling
from . import base_classes
from .automaton import accepts_for_ever, is_finished, translate


class TaskWrapper(base_classes.Wrapper, base_classes.RecordConstructorArgs):
    """Adds the automaton's state to the observations and its jumps to the actions, and rewards acceptance.

    Of n actions, `a + n * j` takes the automaton's j-th jump, if j > 0 and it has one, and then does `a`.
    An accepting edge pays `1 - discount`. Certain success pays 1, which is all of those to come, and ends the episode.
    """

    def __init__(self, env: Environment, spec: str, labels: Labelling | None = None, *, discount: float = 0.99) -> None:
        base_classes.RecordConstructorArgs.__init__(
            self, spec=spec, labels=labels, discount=discount, _disable_deepcopy=True
        )
        base_classes.Wrapper.__init__(self, env)
        if not 0 <= discount < 1:
            raise InputError(f"discount is {discount!r}. It must be at least 0, and below 1.")
        self.automaton = translate(spec)
        self._task = spec
        self._labelling = labels
        self._discount = discount
        self._actions = actions_of(env)
        self._violated = len(self.automaton.states)
        self._state: int | None = None
        # Without a world to tell it the labels, the translator reads `Goal` as `G oal`.
        self._misread = set(re.findall(r"\w+", re.sub(r'"(?:[^"\\]|\\.)*"', " ", spec))) - set(self.automaton.labels)
        self._action_count = len(self._actions) * (1 + max(map(len, self.automaton.jumps)))
        self.action_space = base_classes.Discrete(self._action_count, start=self._actions.start)
        self.observation_space = base_classes.Dict(
            {"automaton": base_classes.Discrete(self._violated + 1), "observation": self.env.observation_space}
        )

    def reset(self, *, seed: int | None = None, options: Json | None = None) -> tuple[Json, Json]:
        observation, info = self.env.reset(seed=seed, options=options)
        self._state, accepting = self._read(0, labels_at(self._labelling, observation))
        return {"automaton": self._state, "observation": observation}, {**info, "accepting": accepting}

    def step(self, action: Any) -> tuple[Json, float, bool, bool, Json]:
        if self._state is None:
            raise InputError("Call reset before step.")
        state, move = self._split(self._state, action)
        observation, earned, terminated, truncated, info = self.env.step(move)
        labels = labels_at(self._labelling, observation, earned if terminated else None)
        self._state, accepting = self._read(state, labels)
        has_lost = self._state == self._violated
        has_won = not has_lost and (
            accepts_for_ever(self.automaton, self._state, labels)
            if terminated
            else is_finished(self.automaton, self._state)
        )
        ends = bool(terminated or has_won or has_lost)
        reward = 1.0 if has_won else 1 - self._discount if accepting and not ends else 0.0
        info = {**info, "accepting": accepting, "env_reward": earned, **({"is_success": has_won} if ends else {})}
        return {"automaton": self._state, "observation": observation}, reward, ends, truncated, info

    def _split(self, state: int, action: Any) -> tuple[int, int]:
        """The automaton's state after the action's jump, and the environment's action."""
        number = int(action) - self._actions.start
        if not 0 <= number < self._action_count:
            raise InputError(
                f"There is no action {action!r}. They are {self._actions.start} to "
                f"{self._actions.start + self._action_count - 1}."
            )
        jump, move = divmod(number, len(self._actions))
        targets = (state, *(() if state == self._violated else self.automaton.jumps[state]))
        return targets[jump] if jump < len(targets) else state, self._actions[move]

    def _read(self, state: int, labels: list[str]) -> tuple[int, bool]:
        for label in self._misread.intersection(labels):
            raise InputError(
                f"The task was read as {self.automaton.spec}, without the label {label!r}. "
                f'Put that in quotes: "{label}".'
            )
        target, accepting = (None, False) if state == self._violated else self.automaton.step(state, labels)
        return self._violated if target is None else target, accepting
