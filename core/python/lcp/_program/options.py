"""Keyword arguments as the program's options."""

import os
from collections.abc import Collection, Mapping
from typing import Any

from .._errors import InputError
from .._types import Json

LIMITS = ("max_states", "max_automaton_states", "max_file_size")
# What `lcp export --as scenario` writes into the scenario.
OF_THE_SCENARIO = (
    "spec",
    "cost",
    "lambda_",
    "gain_slack",
    "pace",
    "risk",
    "automaton",
    "properties",
    "const",
    "start",
    "label",
    "cell",
)
_OF_ONE_RUN = (
    "horizon",
    "explain",
    "trade_offs",
    "simulator",
    "simulator_timeout",
    "log",
    "action_order",
    "counts",
    "save_counts",
)
_TAKEN = {
    "json": "result.report is that JSON.",
    "save_policy": "Use result.policy.save(path).",
    "help": "The manual's page on Python lists them.",
}


def given(options: Json) -> Json:
    """Without those that are None, which leaves the default. Only for `epsilon_value` does None mean none."""
    for name in options.keys() & _TAKEN.keys():
        raise InputError(f"There is no option {name}. {_TAKEN[name]}")
    options = {("lambda_" if name == "lambda" else name): value for name, value in options.items()}
    if options.get("epsilon_value", 0) is None:
        options["epsilon_value"] = "none"
    return {name: value for name, value in options.items() if value is not None}


def checked_task(spec: object) -> str:
    if not isinstance(spec, str):
        raise InputError(f"The task must be text, such as 'F goal', not {spec!r}.")
    return spec


def only(options: Json, names: Collection[str]) -> Json:
    return {name: value for name, value in options.items() if name in names}


def without(options: Json, names: Collection[str]) -> Json:
    return {name: value for name, value in options.items() if name not in names}


def with_learning(scenario: Json, options: Json) -> Json:
    """So that the scenario, and its link, learn as a run with these options did."""
    options = without(options, (*OF_THE_SCENARIO, *LIMITS, *_OF_ONE_RUN))
    learning = scenario.get("learning") or {}
    if options.keys() & {"samples", "samples_per_pair"}:
        learning = without(learning, ("samples", "samples_per_pair"))
    plain = {name: value.item() if hasattr(value, "item") else value for name, value in options.items()}
    return {**scenario, "learning": {**learning, **plain}}


def as_words(options: Json) -> list[str]:
    words = []
    for name, value in options.items():
        flag = "--" + name.rstrip("_").replace("_", "-")
        if isinstance(value, bool):
            words += [flag] if value else []
        elif isinstance(value, Mapping):
            words += [f"{flag}={key}={_text(item)}" for key, items in value.items() for item in _repeated(name, items)]
        else:
            words += [f"{flag}={_text(item)}" for item in _repeated(name, value)]
    return words


def _repeated(name: str, value: Any) -> list[Any]:
    """A list repeats its option, unless it is one cell or one order of actions."""
    if not isinstance(value, (list, tuple)) or name == "action_order":
        return [value]
    return [value] if value and all(hasattr(item, "__index__") for item in value) else list(value)


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, (list, tuple)):
        return ",".join(map(_text, value))
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)
