"""What a policy earns in an environment's own rewards. The program solves the chain that is written here."""

import json
import math
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from .._environments.table import Table
from .._errors import InputError, LimitError
from .._program.process import run
from .controller import Controller, Memory

_START, _ENDED = 0, 1
_NEGLIGIBLE_TRUNCATION = 1e-6


class _Chain(NamedTuple):
    successors: list[dict[int, float]]
    gains: list[float]
    losses: list[float]


def expected_return(table: Table, controller: Controller, limits: list[str]) -> float | None:
    """None where gains and losses are both endless."""
    questions = ['R{"gains"}=? [ F "gained" ]', 'R{"losses"}=? [ F "lost" ]']
    gains, losses = _check(_as_drn(_induced_chain(table, controller)), questions, limits)
    return None if gains == losses == math.inf else gains - losses


def truncation_warnings(table: Table, controller: Controller, limits: list[str]) -> list[str]:
    if table.time_limit is None:
        return []
    question = f'P=? [ F<={table.time_limit + 1} "ended" ]'  # The chain's first step only draws the start.
    try:
        cut = 1 - _check(_as_drn(_induced_chain(table, controller)), [question], limits)[0]
        if cut <= _NEGLIGIBLE_TRUNCATION:
            return []
        effect = f"cuts off {100 * cut:.3g}% of"
    except (InputError, LimitError):  # The program refuses to count that many steps.
        effect = "may cut off"
    return [
        f"The time limit of {table.time_limit:,} steps {effect} this policy's episodes. "
        f"The figures know of no limit but one in the task, as in F<={table.time_limit} goal."
    ]


def _check(model: str, questions: list[str], limits: list[str]) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "return.props")
        path.write_text("\n".join(questions))
        return [
            float(row["result"])
            for row in json.loads(run(["check", "-", str(path), "--json", *limits], model))["results"]
        ]


def _induced_chain(table: Table, controller: Controller) -> _Chain:
    found: list[tuple[int, Memory]] = []
    numbers: dict[tuple[int, Memory], int] = {}

    def number(observation: int, memory: Memory) -> int:
        if (observation, memory) not in numbers:
            numbers[observation, memory] = len(found) + 2
            found.append((observation, memory))
        return numbers[observation, memory]

    chain = _Chain(
        [{number(here, Memory()): share for here, share in table.start.items()}, {_ENDED: 1}], [0, 0], [0, 0]
    )
    for here, memory in found:  # It grows on the way.
        successors: dict[int, float] = defaultdict(float)
        gain = loss = 0.0
        for move in controller.moves(memory, (str(here),)):
            for outcome in table.outcomes[here][int(move.action)]:
                share = move.probability * outcome.probability
                successors[_ENDED if outcome.terminated else number(outcome.observation, move.memory)] += share
                gain += share * max(outcome.reward, 0)
                loss += share * max(-outcome.reward, 0)
        chain.successors.append(successors)
        chain.gains.append(gain)
        chain.losses.append(loss)
    return chain


def _states_before(amounts: list[float], predecessors: list[list[int]]) -> set[int]:
    """Those from which some of the amounts are still to come."""
    waiting = [state for state, amount in enumerate(amounts) if amount > 0]
    reached = set(waiting)
    while waiting:
        fresh = set(predecessors[waiting.pop()]) - reached
        reached |= fresh
        waiting += fresh
    return reached


def _as_drn(chain: _Chain) -> str:
    count = len(chain.successors)
    predecessors: list[list[int]] = [[] for _ in range(count)]
    for state, successors in enumerate(chain.successors):
        for successor in successors:
            predecessors[successor].append(state)
    gaining, losing = _states_before(chain.gains, predecessors), _states_before(chain.losses, predecessors)
    lines = [
        "@type: DTMC",
        "@parameters",
        "",
        "@reward_models",
        "gains losses",
        "@nr_states",
        str(count),
        "@nr_choices",
        str(count),
        "@model",
    ]
    for state, successors in enumerate(chain.successors):
        holds = {
            "init": state == _START,
            "ended": state == _ENDED,
            "gained": state not in gaining,
            "lost": state not in losing,
        }
        labels = " ".join(label for label in holds if holds[label])
        lines += [f"state {state} [{chain.gains[state]!r}, {chain.losses[state]!r}] {labels}", "\taction 0 [0, 0]"]
        lines += [f"\t\t{successor} : {min(share, 1)!r}" for successor, share in successors.items()]
    return "\n".join(lines) + "\n"
