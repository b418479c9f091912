"""Puts a scenario, a file or an environment to the program."""

import json
import os
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ._channel import Channel
from ._controller import Controller
from ._environment import DEFAULT_TASK, actions_of, is_environment, observations_of
from ._episodes import Episodes
from ._errors import InputError
from ._names import EnvironmentNames, Names, ScenarioNames
from ._options import LIMITS, OF_THE_SCENARIO, as_words, given, only, without
from ._program import run
from ._table import Table, as_world, read_table, why_no_table
from ._types import Json, Labelling, Progress
from ._wrapper import TaskWrapper


@dataclass(frozen=True)
class Question:
    scenario: Json  # With those of the options that a scenario can hold.
    options: Json
    names: Names
    path: str | None = None  # Of the user's file. The program reads it itself, so that its messages name the place.
    source: Json = field(default_factory=dict)  # What it reads where there is no file.
    env: Any = None
    table: Table | None = None
    episodes: Episodes | None = None

    @property
    def limits(self) -> list[str]:
        return as_words(only(self.options, LIMITS))

    def ask(self, command: str, extras: Json, progress: Progress, channel: Channel | None = None) -> Json:
        """The report. `extras` are further options."""
        words = [command, self.path or "-", *as_words({**self.options, **extras}), "--json", "--progress"]
        return dict(json.loads(run(words, _text_of(self.source), progress, channel)))

    def ask_for_policy(
        self, command: str, extras: Json, progress: Progress, channel: Channel | None = None
    ) -> tuple[Json, Controller]:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "policy.json")
            report = self.ask(command, {**extras, "save_policy": path}, progress, channel)
            return report, Controller(json.loads(path.read_bytes()), self.names)


def pose(world: Any, spec: str | None, labels: Labelling | None, options: Json, may_learn: bool = False) -> Question:
    if spec is not None and not isinstance(spec, str):
        raise InputError(f"The task must be text, such as 'F goal', not {spec!r}.")
    options = given({**options, "spec": spec})
    if is_environment(world):
        return _pose_environment(world, labels, options, may_learn)
    if labels is not None:
        raise InputError("A labelling function is for an environment. A scenario has its own labels.")
    if isinstance(world, Mapping):
        path, source = None, dict(world)
    elif isinstance(world, (str, os.PathLike)):
        path, source = os.fsdecode(world), {}
        path = os.path.join(os.curdir, path) if path.startswith("-") else path
    else:
        raise InputError(
            "The world must be a scenario as a dict, a file's path or a Gymnasium environment, not "
            f"{type(world).__name__}."
        )
    scenario = _with_options(path, source, options)
    rows = scenario["world"].get("map") if scenario["world"]["type"] == "grid" else None
    return Question(scenario, options, ScenarioNames((len(rows), len(rows[0])) if rows else None), path, source)


def _pose_environment(env: Any, labels: Labelling | None, options: Json, may_learn: bool) -> Question:
    if isinstance(env, TaskWrapper):
        if labels is not None or "spec" in options or "automaton" in options:
            raise InputError("A TaskWrapper has its task and its labels already.")
        env, labels, options = env.env, env._labelling, {**options, "spec": env._task}
    if labels is not None and not callable(labels):
        raise InputError(f"labels must be a function from an observation to its labels, not {type(labels).__name__}.")
    if "automaton" not in options:
        options = {"spec": DEFAULT_TASK, **options}
    names = EnvironmentNames(observations_of(env), actions_of(env))
    cost, start, options = options.get("cost"), options.get("start"), without(options, ("cost", "start"))
    obstacle = why_no_table(env)
    table = episodes = None
    if may_learn and options.get("access", "episodes" if obstacle else "") == "episodes":
        if start is not None or "simulator" in options:
            raise InputError("In episodes the environment is the simulator, and its reset gives the start.")
        episodes, world = Episodes(env, labels, cost), {"type": "simulator"}
    elif obstacle:
        raise InputError(f"{obstacle} lcp.learn can learn it in episodes.")
    else:
        table = read_table(env, start)
        world = as_world(table, labels, cost)
    title = getattr(getattr(env, "spec", None), "id", None) or type(getattr(env, "unwrapped", env)).__name__
    source = {"version": 1, "title": str(title), "world": world}
    return Question(_with_options(None, source, options), options, names, None, source, env, table, episodes)


def _with_options(path: str | None, source: Json, options: Json) -> Json:
    words = ["export", path or "-", *as_words(only(options, (*OF_THE_SCENARIO, *LIMITS)))]
    try:
        return dict(json.loads(run([*words, "--as=scenario"], _text_of(source))))
    except InputError as error:
        complaint = error
    if path:
        run([*words, "--as=hoa"])  # Any other export fails too, and also names the line.
    raise complaint


def _text_of(source: Json) -> str:
    def plain(value: Any) -> Any:
        if isinstance(value, Mapping):
            return dict(value)
        if not hasattr(value, "tolist"):
            raise TypeError(f"{value!r} is no text, number, list or dict")
        return value.tolist()

    try:
        return json.dumps(source, default=plain, allow_nan=False, separators=(",", ":"))
    except (TypeError, ValueError) as error:
        raise InputError(f"The scenario cannot be written as JSON: {error}.") from None
