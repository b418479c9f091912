"""`solve`, `learn` and `evaluate`."""

import contextlib
import json
import os
import tempfile
import warnings
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ._board import board_of
from ._channel import Channel
from ._controller import Controller
from ._environment import DEFAULT_TASK, is_environment
from ._errors import InputError
from ._options import LIMITS, OF_ONE_RUN, OF_THE_SCENARIO, only, without
from ._own_policy import as_controller
from ._policy import Policy
from ._question import Question, pose
from ._result import Result
from ._returns import expected_return, truncation_warnings
from ._samples import kept_samples
from ._scores import read_certificate, read_score
from ._types import Environment, FilePath, Json, Labelling, Progress
from ._wrapper import TaskWrapper

World = Mapping[str, Any] | FilePath | Environment


def solve(
    world: World, spec: str | None = None, labels: Labelling | None = None, *, progress: Progress = True, **options: Any
) -> Result:
    """Plans from known dynamics: those of a scenario, a file, or an environment's table `P`.

    `spec` is the LTL task. `labels` gives the labels of an environment's observation. The options are those of
    `lcp solve`, such as `risk=0.05`. An environment also takes `cost` and `start`.
    """
    question = pose(world, spec, labels, options)
    report, controller = question.ask_for_policy("solve", {}, progress)
    return _result(question, report, controller, None if question.options.get("risk") else controller)


def learn(
    world: World, spec: str | None = None, labels: Labelling | None = None, *, progress: Progress = True, **options: Any
) -> Result:
    """Samples until the policy is proved good enough. The options are those of `lcp learn`, such as `beta=0.1`.

    An environment without a table, or any with `access="episodes"`, is learned by `reset` and `step` alone.
    """
    question = pose(world, spec, labels, options, may_learn=True)
    with kept_samples(question.options.get("save_counts")) as counts, contextlib.ExitStack() as stack:
        extras: Json = {"save_counts": counts}
        channel = None
        if question.episodes:
            channel = stack.enter_context(contextlib.closing(Channel(question.episodes.answer)))
            # The environment runs here, where a pause in a debugger is no failure and Ctrl + C ends a hang.
            extras.update(simulator=channel.command, simulator_timeout=question.options.get("simulator_timeout", 1e9))
        report, controller = question.ask_for_policy("learn", extras, progress, channel)
    return _result(_with_learning(question), report, controller)


def evaluate(
    world: World,
    policy: Any,
    spec: str | None = None,
    labels: Labelling | None = None,
    *,
    progress: Progress = True,
    **options: Any,
) -> Result:
    """Scores a policy against the task, beside the optimum.

    The policy is a function, an array or a dict that gives each state an action or the actions' probabilities.
    Or it is a `Policy`, or the path of a saved one.
    """
    if isinstance(policy, (str, os.PathLike, Policy)):
        saved = policy if isinstance(policy, Policy) else Policy.load(policy)
        if saved._controller.draws:
            raise InputError("To score a random policy of your own again, pass its function or array.")
        if is_environment(world) and not isinstance(world, TaskWrapper) and "automaton" not in options:
            spec = spec or saved.spec
        question = pose(world, spec, labels, options)
        controller = Controller(saved._controller.document, question.names)
        return _result(question, _score(question, controller, progress), controller)
    question = pose(world, spec, labels, options)
    planned, optimal = _plan(question, progress)
    wrapper = world if isinstance(world, TaskWrapper) else None
    controller, world_with_dice = as_controller(policy, optimal, question.scenario["world"], wrapper)
    if world_with_dice is None:
        return _result(question, _score(question, controller, progress), controller, optimal)
    with_dice = replace(question, path=None, source={**question.scenario, "world": world_with_dice})
    report = {**_score(with_dice, controller, progress), **only(planned, ("model", "product"))}
    return _result(question, report, controller, optimal)


def _score(question: Question, controller: Controller, progress: Progress) -> Json:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "policy.json")
        path.write_text(json.dumps(controller.document))
        return question.ask("evaluate", {"policy": path}, progress)


def _plan(question: Question, progress: Progress = False) -> tuple[Json, Controller]:
    """The optimum, whatever risk the question allows."""
    options = only(question.options, (*OF_THE_SCENARIO, *LIMITS))
    return replace(question, options=options).ask_for_policy("solve", {"risk": 0}, progress)


def _with_learning(question: Question) -> Question:
    """So that the link learns as this run did."""
    options = without(question.options, (*OF_THE_SCENARIO, *LIMITS, *OF_ONE_RUN))
    learning = question.scenario.get("learning") or {}
    if options.keys() & {"samples", "samples_per_pair"}:
        learning = without(learning, ("samples", "samples_per_pair"))
    learning = {**learning, **{name: one.item() if hasattr(one, "item") else one for name, one in options.items()}}
    return replace(question, scenario={**question.scenario, "learning": learning})


def _result(question: Question, report: Json, controller: Controller, optimal: Controller | None = None) -> Result:
    # That an environment's episodes surely end is no mistake in a task which the user did not write.
    is_default = question.env is not None and question.options.get("spec") == DEFAULT_TASK
    messages = [
        (f"{one['path']}: " if "path" in one else "") + one["message"]
        for one in report["warnings"]
        if not (is_default and "holds whatever the agent does" in one["message"])
    ]
    ours = best = None
    if table := question.table:
        ours = expected_return(table, controller, question.limits)
        is_optimal = optimal is controller
        best = ours if is_optimal else expected_return(table, optimal or _plan(question)[1], question.limits)
        messages += truncation_warnings(table, controller, question.limits)
    if question.episodes:
        messages += question.episodes.warnings()
    for message in messages:
        warnings.warn(message, stacklevel=3)
    return Result(
        policy=Policy(controller),
        score=read_score(report.get("policy"), ours),
        optimum=read_score(report.get("optimum"), best),
        certificate=read_certificate(report.get("certificate")),
        samples=report.get("samples"),
        warnings=tuple(messages),
        report=report,
        scenario=question.scenario,
        _board=board_of(question.scenario, question.env, controller),
        _limits=tuple(question.limits),
    )
