"""Answers the program's `reset` and `step` with an environment's."""

from typing import Any

from .._errors import InputError
from .._types import Json, Labelling
from .interface import Cost, actions_of, cost_at, ended_name, labels_at, name_of


class Episodes:
    def __init__(self, env: Any, labelling: Labelling | None, cost: Cost | None) -> None:
        self._env = env
        self._labelling = labelling
        self._cost = cost
        self._actions = actions_of(env)
        self._begun = 0
        self._truncated = 0
        self._rewards: set[float] = set()
        self._prizes: set[float] = set()

    def answer(self, request: Json, seed: int) -> Json:
        if "step" not in request:
            self._begun += 1
            begun = self._env.reset(seed=seed) if self._begun == 1 else self._env.reset()
            return self._under_way(_unpacked(begun, 2, "reset")[0])
        observation, reward, terminated, truncated, _ = _unpacked(self._env.step(int(request["step"])), 5, "step")
        seen = self._prizes if terminated and reward > 0 else self._rewards
        if len(seen) < 2:
            seen.add(float(reward))
        if terminated:
            labels = labels_at(self._labelling, observation, reward)
            return {"state": ended_name(name_of(observation), reward), "labels": labels, "actions": {}}
        self._truncated += bool(truncated)
        return {**self._under_way(observation), "truncated": bool(truncated)}

    def warnings(self) -> list[str]:
        warnings = []
        counts_steps = (self._rewards <= {0} or self._rewards == {-1}) and len(self._prizes) <= 1
        if self._cost is None and not counts_steps:
            warnings.append(
                "Each step costs 1, whatever its reward: in episodes a cost must be known before the step. "
                "Give cost=1, or a function cost(observation, action)."
            )
        if self._truncated:
            warnings.append(
                f"The environment truncated {self._truncated:,} of {self._begun:,} episodes. "
                "The figures know of no limit but one in the task, as in F<=100 goal."
            )
        return warnings

    def _under_way(self, observation: Any) -> Json:
        cost = 1 if self._cost is None else self._cost
        return {
            "state": name_of(observation),
            "labels": labels_at(self._labelling, observation),
            "actions": {action: cost_at(cost, observation, action) for action in self._actions},
        }


def _unpacked(returned: Any, count: int, method: str) -> tuple[Any, ...]:
    if not isinstance(returned, tuple) or len(returned) != count or not isinstance(returned[-1], dict):
        raise InputError(
            f"env.{method}() gave {returned!r}. As in Gymnasium, reset must give (observation, info), and "
            "step (observation, reward, terminated, truncated, info)."
        )
    return returned
