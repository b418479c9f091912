"""Puts a scenario, a file or an environment to the program."""

import json
import os
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ._environments.episodes import Episodes
from ._environments.interface import actions_of, is_environment, observations_of
from ._environments.table import Table, read_table, why_no_table
from ._environments.table_world import as_world, default_task
from ._errors import InputError
from ._policies.controller import Controller
from ._policies.names import EnvironmentNames, Names, ScenarioNames
from ._program.options import LIMITS, OF_THE_SCENARIO, as_words, checked_task, given, only, without
from ._program.process import run
from ._training.wrapper import TaskWrapper
from ._types import Json, Labelling, Progress


@dataclass(frozen=True)
class Question:
    scenario: Json  # With those of the options that a scenario can hold.
    options: Json
    progress: Progress
    names: Names
    path: str | None  # Of the user's file. The program reads it itself, so that its messages name the place.
    source: Json  # What it reads where there is no file.
    env: Any = None
    table: Table | None = None
    episodes: Episodes | None = None

    @property
    def limits(self) -> list[str]:
        return as_words(only(self.options, LIMITS))

    def find_policy(self, command: str) -> tuple[Json, Controller]:
        """The report, and the policy."""
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "policy.json")
            report = self._ask(command, save_policy=path)
            return report, Controller(json.loads(path.read_bytes()), self.names)

    def find_optimum(self) -> tuple[Json, Controller]:
        """Whatever risk the question allows."""
        options = {**only(self.options, (*OF_THE_SCENARIO, *LIMITS)), "risk": 0}
        return replace(self, options=options).find_policy("solve")

    def score(self, controller: Controller) -> Json:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "policy.json")
            path.write_text(json.dumps(controller.document))
            return self._ask("evaluate", policy=path)

    def _ask(self, command: str, **files: Path) -> Json:
        words = [command, self.path or "-", *as_words({**self.options, **files}), "--json", "--progress"]
        simulator = self.episodes.answer if self.episodes else None
        return dict(json.loads(run(words, _text_of(self.source), self.progress, simulator)))


def pose(
    world: Any, spec: str | None, labels: Labelling | None, options: Json, progress: Progress, may_learn: bool = False
) -> Question:
    options = given({**options, "spec": None if spec is None else checked_task(spec)})
    if is_environment(world):
        return _pose_environment(world, labels, options, progress, may_learn)
    if labels is not None:
        raise InputError("A labelling function is for an environment. A scenario has its own labels.")
    if isinstance(world, Mapping):
        path, source = None, dict(world)
    elif isinstance(world, (str, os.PathLike)):
        path, source = os.fsdecode(world), {}
        path = os.path.join(os.curdir, path) if path.startswith("-") or not path else path
    else:
        raise InputError(
            "The world must be a scenario as a dict, a file's path or a Gymnasium environment, not "
            f"{type(world).__name__}."
        )
    scenario = _as_scenario(path, source, options, progress)
    rows = scenario["world"].get("map") if scenario["world"]["type"] == "grid" else None
    names = ScenarioNames((len(rows), len(rows[0])) if rows else None)
    return Question(scenario, options, progress, names, path, source)


def _pose_environment(
    env: Any, labels: Labelling | None, options: Json, progress: Progress, may_learn: bool
) -> Question:
    if isinstance(env, TaskWrapper):
        if labels is not None or "spec" in options or "automaton" in options:
            raise InputError("A TaskWrapper has its task and its labels already.")
        env, labels, options = env.env, env._labelling, {**options, "spec": env._task}
    names = EnvironmentNames(observations_of(env), actions_of(env))
    cost, start, options = options.get("cost"), options.get("start"), without(options, ("cost", "start"))
    has_task = "spec" in options or "automaton" in options
    obstacle = why_no_table(env)
    table = episodes = None
    if may_learn and options.get("access", "episodes" if obstacle else "") == "episodes":
        if start is not None or "simulator" in options:
            raise InputError("In episodes the environment is the simulator, and its reset gives the start.")
        if not has_task:
            raise InputError("Learning in episodes needs a task, such as 'F terminated' or 'F rewarded'.")
        episodes, world = Episodes(env, labels, cost), {"type": "simulator"}
    elif obstacle:
        raise InputError(f"{obstacle} lcp.learn can learn it in episodes.")
    else:
        table = read_table(env, start)
        world = as_world(table, labels, cost)
        options = options if has_task else {**options, "spec": default_task(table)}
    title = getattr(getattr(env, "spec", None), "id", None) or type(getattr(env, "unwrapped", env)).__name__
    source = {"version": 1, "title": str(title), "world": world}
    scenario = _as_scenario(None, source, options, progress)
    return Question(scenario, options, progress, names, None, source, env, table, episodes)


def _as_scenario(path: str | None, source: Json, options: Json, progress: Progress) -> Json:
    words = ["export", path or "-", *as_words(only(options, (*OF_THE_SCENARIO, *LIMITS)))]
    try:
        return dict(json.loads(run([*words, "--as=scenario"], _text_of(source), progress, shows_notes=True)))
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
