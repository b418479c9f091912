"""Names for the shapes of data that the modules share."""

import os
from collections.abc import Callable, Iterable
from typing import Any, Protocol

Json = dict[str, Any]
FilePath = str | os.PathLike[str]
Labelling = Callable[[Any], Iterable[str] | str | None]
Progress = bool | Callable[[str], None]

# A state as the program knows it: the values of its variables.
Key = tuple[int | str, ...]


class Environment(Protocol):
    """Gymnasium's interface. Its spaces are read too."""

    def reset(self, *, seed: int | None = None, options: Json | None = None) -> tuple[Any, Json]:
        ...

    def step(self, action: Any) -> tuple[Any, Any, bool, bool, Json]:
        ...
