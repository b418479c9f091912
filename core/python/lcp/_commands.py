"""`solve`, `learn` and `evaluate`."""

import warnings
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ._environments.interface import is_environment
from ._errors import InputError
from ._policies.controller import Controller
from ._policies.own_policy import as_controller
from ._policies.policy import Policy
from ._policies.returns import expected_return, truncation_warnings
from ._program.options import only, with_learning
from ._question import Question, pose
from ._results.board import board_of
from ._results.result import Result
from ._results.scores import read_certificate, read_score
from ._training.wrapper import TaskWrapper
from ._types import Environment, FilePath, Json, Labelling, Progress

World = Mapping[str, Any] | FilePath | Environment


def solve(
    world: World, spec: str | None = None, labels: Labelling | None = None, *, progress: Progress = True, **options: Any
) -> Result:
    """Plans from known dynamics: those of a scenario, a file, or an environment's table `P`.

    `spec` is the LTL task. `labels` gives the labels of an environment's observation. The options are those of
    `lcp solve`, such as `risk=0.05`. An environment also takes `cost` and `start`.
    """
    question = pose(world, spec, labels, options, progress)
    report, controller = question.find_policy("solve")
    return _result(question, report, controller, None if question.options.get("risk") else controller)


def learn(
    world: World, spec: str | None = None, labels: Labelling | None = None, *, progress: Progress = True, **options: Any
) -> Result:
    """Samples until the policy is proved good enough. The options are those of `lcp learn`, such as `beta=0.1`.

    An environment without a table, or any with `access="episodes"`, is learned by `reset` and `step` alone.
    """
    question = pose(world, spec, labels, options, progress, may_learn=True)
    report, controller = question.find_policy("learn")
    return _result(replace(question, scenario=with_learning(question.scenario, question.options)), report, controller)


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

    The policy is a `Policy`, or a function or an array that gives each state an action or the actions' probabilities.
    """
    if isinstance(policy, Policy):
        if policy._controller.draws:
            raise InputError("To score a random policy of your own again, pass its function or array.")
        if is_environment(world) and not isinstance(world, TaskWrapper) and "automaton" not in options:
            spec = spec or policy.spec
        question = pose(world, spec, labels, options, progress)
        controller = Controller(policy._controller.document, question.names)
        return _result(question, question.score(controller), controller)
    question = pose(world, spec, labels, options, progress)
    planned, optimal = question.find_optimum()
    wrapper = world if isinstance(world, TaskWrapper) else None
    controller, world_with_dice = as_controller(policy, optimal, question.scenario["world"], wrapper)
    if world_with_dice is None:
        return _result(question, question.score(controller), controller, optimal)
    with_dice = replace(question, path=None, source={**question.scenario, "world": world_with_dice})
    report = {**with_dice.score(controller), **only(planned, ("model", "product"))}
    return _result(question, report, controller, optimal)


def _result(question: Question, report: Json, controller: Controller, optimal: Controller | None = None) -> Result:
    # That an environment's episodes surely end is no mistake.
    asks_to_end = question.env is not None and report["spec"] == "F terminated"
    messages = [
        (f"{one['path']}: " if "path" in one else "") + one["message"]
        for one in report["warnings"]
        if not (asks_to_end and "holds whatever the agent does" in one["message"])
    ]
    ours = best = None
    if table := question.table:
        ours = best = expected_return(table, controller, question.limits)
        if optimal is not controller:
            best = expected_return(table, optimal or question.find_optimum()[1], question.limits)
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
