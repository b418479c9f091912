"""Gymnasium's classes, or where it is not installed, as much of them as the wrapper needs."""

import random
from typing import TYPE_CHECKING, Any


class Wrapper:
    def __init__(self, env: Any) -> None:
        self.env = env

    @property
    def unwrapped(self) -> Any:
        return getattr(self.env, "unwrapped", self.env)

    def render(self) -> Any:
        return self.env.render()

    def close(self) -> None:
        self.env.close()


class RecordConstructorArgs:
    def __init__(self, **arguments: Any) -> None:
        """Only Gymnasium makes an environment again from its arguments."""


class Discrete:
    def __init__(self, n: int, start: int = 0) -> None:
        self.n = n
        self.start = start

    def sample(self) -> int:
        return self.start + random.randrange(self.n)


Dict = dict

if not TYPE_CHECKING:
    try:
        from gymnasium import Wrapper  # noqa: F401, F811
        from gymnasium.spaces import Dict, Discrete  # noqa: F401, F811
        from gymnasium.utils import RecordConstructorArgs  # noqa: F401, F811
    except ImportError:
        pass
