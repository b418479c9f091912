"""What planning, learning and the wrapper all read of a Gymnasium environment."""

import math
import numbers
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from .._errors import InputError
from .._types import Labelling

Cost = float | Callable[[Any, int], float]


def is_environment(world: object) -> bool:
    return hasattr(world, "reset") and hasattr(world, "step")


def discrete_range(space: Any) -> range | None:
    """The members of a `Discrete` space. `MultiBinary` has an `n` too, but also a shape."""
    if not hasattr(space, "n") or getattr(space, "shape", None):
        return None
    first = int(getattr(space, "start", 0))
    return range(first, first + int(space.n))


def actions_of(env: Any) -> range:
    space = getattr(env, "action_space", None)
    actions = discrete_range(space)
    if not actions:
        raise InputError(f"The environment's action_space must be Discrete, not {space!r}.")
    return actions


def observations_of(env: Any) -> range | None:
    return discrete_range(getattr(env, "observation_space", None))


def name_of(observation: Any) -> str:
    """The state's name in scenarios, policies and counts. `ast.literal_eval` reads it back."""
    return repr(_plain(observation, observation))


def ended_name(name: str, reward: float) -> str:
    """An episode ends on an edge, so where it has ended is a state of its own."""
    return f"{name} (rewarded)" if reward > 0 else f"{name} (terminated)"


def split_name(name: str) -> tuple[str, bool]:
    """The observation's name, and whether the episode has ended there."""
    stem, _, remark = name.rpartition(" (")
    return (stem, True) if remark.startswith(("rewarded", "terminated")) else (name, False)


def labels_at(labelling: Labelling | None, observation: Any, last_reward: float | None = None) -> list[str]:
    """`last_reward` is that of the step that ended the episode, if one has."""
    if labelling is not None and not callable(labelling):
        raise InputError(f"labels must be a function of an observation, not {type(labelling).__name__}.")
    given = labelling(observation) if labelling else None
    if isinstance(given, Mapping):
        given = [label for label, holds in given.items() if holds]
    if given is None:
        given = []
    labels = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not all(isinstance(label, str) and label for label in labels):
        raise InputError(
            f"labels({observation!r}) gave {given!r}. It must give the names of the labels that hold, "
            "such as ['goal'] or []."
        )
    if last_reward is not None:
        labels += ["terminated", "rewarded"] if last_reward > 0 else ["terminated"]
    return sorted(set(map(str, labels)))


def cost_at(cost: Cost, observation: Any, action: int) -> float:
    value: Any = cost(observation, action) if callable(cost) else cost
    if not isinstance(value, numbers.Real) or not 0 <= float(value) < math.inf:
        place = f"cost({observation!r}, {action}) gave" if callable(cost) else "cost is"
        raise InputError(f"{place} {value!r}. A cost is a finite number, and not negative.")
    return float(value)


def _plain(part: Any, whole: Any) -> Hashable:
    if hasattr(part, "tolist"):
        part = part.tolist()
    if isinstance(part, Mapping):
        return tuple(sorted((str(key), _plain(value, whole)) for key, value in part.items()))
    if isinstance(part, (list, tuple)):
        return tuple(_plain(item, whole) for item in part)
    if isinstance(part, str):
        return part
    if isinstance(part, int) or (isinstance(part, float) and part.is_integer()):
        return int(part)
    raise InputError(
        f"The observation {whole!r} is not discrete. It must be made of whole numbers or text: "
        "wrap the environment so that it gives bins."
    )
