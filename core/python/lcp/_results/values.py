"""The optimum's values, state by state."""

import csv
import io
import re
from typing import TYPE_CHECKING, Any, NamedTuple

from .._errors import InputError
from .._policies.controller import Controller
from .._types import Key

if TYPE_CHECKING:
    from numpy.typing import NDArray


class Values(NamedTuple):
    """By automaton state and state. NaN where the two never occur together, and as a cost without a chance."""

    probability: "NDArray[Any]"  # The best chance of success from there.
    cost: "NDArray[Any]"  # The least J + lambda g, given success.


def read_values(export: str, controller: Controller, automaton_states: int) -> Values:
    import numpy

    names = controller.names
    places = {key: place for place, key in enumerate(controller.listed())}
    count = len(places)
    ends: dict[Key, list[Key]] = {}
    for key in filter(names.has_ended, controller.known):
        ends.setdefault(names.key(names.state(key), controller.variables), []).append(key)
    # An observation that only ever ends an episode, and in one way, shows the values of that end.
    places |= {keys[0]: places[key] for key, keys in ends.items() if len(keys) == 1 and not controller.knows(key)}
    columns = {tuple(map(_as_field, key)): place for key, place in places.items()}
    if len(columns) < len(places):
        raise InputError("Two states' names differ only in control characters or a leading ', so their values mix.")
    values = Values(*numpy.full((2, automaton_states, count), numpy.nan))
    _, *rows = csv.reader(io.StringIO(export))
    for *state, task, probability, cost in rows:
        if (column := columns.get(tuple(state))) is not None:
            values.probability[int(task), column] = float(probability)
            values.cost[int(task), column] = float(cost or "nan")
    return values


def _as_field(value: int | str) -> str:
    """As the program writes it: printable, and never what a spreadsheet takes for a formula."""
    text = re.sub(r"[\0-\x1f\x7f-\x9f]", "\ufffd", re.sub(r"[\n\t\r]", " ", str(value)))
    return "'" + text if isinstance(value, str) and text.startswith(tuple("=+-@")) else text
