"""The optimum's values, state by state."""

import csv
import io
from typing import TYPE_CHECKING, Any, NamedTuple

from ._controller import Controller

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
    columns = {tuple(map(str, key)): place for key, place in places.items()}
    for key in filter(names.has_ended, controller.known):
        # An observation that only ever ends an episode shows the values of that end.
        under_way = names.key(names.state(key), controller.variables)
        if under_way in places and not controller.knows(under_way):
            columns[(str(key[0]),)] = places[under_way]
    values = Values(*numpy.full((2, automaton_states, len(places)), numpy.nan))
    _, *rows = csv.reader(io.StringIO(export))
    for *state, task, probability, cost in rows:
        if (column := columns.get(tuple(state))) is not None:
            values.probability[int(task), column] = float(probability)
            values.cost[int(task), column] = float(cost or "nan")
    return values
