"""Answers the program's `reset` and `step` with an environment's."""

import json
from typing import Any

from ._environment import Cost, actions_of, cost_at, ended_name, labels_at, name_of
from ._errors import InputError
from ._types import Labelling


class Episodes:
    def __init__(self, env: Any, labelling: Labelling | None, cost: Cost | None) -> None:
        self._env = env
        self._labelling = labelling
        self._cost = cost
        self._actions = actions_of(env)
        self._begun = 0
        self._truncated = 0
        self._ignores_rewards = False

    def answer(self, line: bytes, seed: int) -> bytes:
        request = json.loads(line)
        if "step" not in request:
            self._begun += 1
            observation, _ = _unpacked(
                self._env.reset(seed=seed) if self._begun == 1 else self._env.reset(), 2, "reset"
            )
            return self._under_way(observation, False)
        observation, reward, terminated, truncated, _ = _unpacked(self._env.step(int(request["step"])), 5, "step")
        self._ignores_rewards |= self._cost is None and float(reward) != -1
        if terminated:
            return json.dumps(
                {
                    "state": ended_name(name_of(observation), reward),
                    "actions": {},
                    "labels": labels_at(self._labelling, observation, reward),
                }
            ).encode()
        self._truncated += bool(truncated)
        return self._under_way(observation, bool(truncated))

    def warnings(self) -> list[str]:
        warnings = []
        if self._ignores_rewards:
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

    def _under_way(self, observation: Any, truncated: bool) -> bytes:
        cost = 1 if self._cost is None else self._cost
        reply = {
            "state": name_of(observation),
            "labels": labels_at(self._labelling, observation),
            "actions": {action: cost_at(cost, observation, action) for action in self._actions},
        }
        return json.dumps({**reply, "truncated": True} if truncated else reply).encode()


def _unpacked(returned: Any, count: int, method: str) -> tuple[Any, ...]:
    if not isinstance(returned, tuple) or len(returned) != count or not isinstance(returned[-1], dict):
        raise InputError(
            f"env.{method}() gave {returned!r}. As in Gymnasium, reset must give (observation, info), and "
            "step (observation, reward, terminated, truncated, info)."
        )
    return returned
