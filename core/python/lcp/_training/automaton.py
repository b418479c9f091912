"""The LTL translator."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from .._errors import InputError
from .._program.options import as_words, checked_task, given
from .._program.process import run

_QUOTED = r'"(?:[^"\\]|\\.)*"'
_DOT_LINE = re.compile(rf"^  (\d+)(?: -> (\d+))? \[label=({_QUOTED})(?:, style=(\w+))?\]$", re.MULTILINE)
_LITERAL = re.compile(rf'(\|)|(!?)({_QUOTED}|[^ !&|"]+)')


class _Edge(NamedTuple):
    """Taken where all of `present` hold, and none of `absent`."""

    present: frozenset[str]
    absent: frozenset[str]
    target: int
    accepting: bool


@dataclass(frozen=True)
class Automaton:
    """A limit-deterministic Büchi automaton that is good for MDPs.

    It starts in state 0. A run satisfies the task if jumps can be chosen so that it takes accepting edges for ever.
    """

    spec: str
    labels: tuple[str, ...]
    states: tuple[str, ...]  # By state, what remains to be done.
    jumps: tuple[tuple[int, ...], ...]  # By state, where it may go without reading labels.
    hoa: str = field(repr=False)
    dot: str = field(repr=False)
    _edges: tuple[tuple[_Edge, ...], ...] = field(repr=False)

    def step(self, state: int, labels: Iterable[str]) -> tuple[int | None, bool]:
        """The next state, or None if the task is violated, and whether the edge accepts."""
        if state not in range(len(self.states)):
            raise InputError(f"There is no state {state!r}. They are 0 to {len(self.states) - 1}.")
        holding = {labels} if isinstance(labels, str) else set(labels)
        for edge in self._edges[state]:
            if edge.present <= holding and edge.absent.isdisjoint(holding):
                return edge.target, edge.accepting
        return None, False


def translate(spec: str, *, max_automaton_states: int | None = None) -> Automaton:
    """The automaton of an LTL formula."""
    # A formula that begins with a dash is mistaken, but it is no option.
    words = [
        "automaton",
        " " + spec if checked_task(spec).startswith("-") else spec,
        *as_words(given({"max_automaton_states": max_automaton_states})),
    ]
    report = json.loads(run([*words, "--json"]))
    hoa = report["automaton"]["hoa"]
    propositions = next(line for line in hoa.split("\n") if line.startswith("AP: "))
    labels = tuple(map(_unquoted, re.findall(_QUOTED, propositions)))
    dot = run([*words, "--dot"])  # HOA has the jumps folded into edges.
    names: list[str] = []
    jumps: list[list[int]] = []
    edges: list[list[_Edge]] = []
    for _, target, quoted, style in _DOT_LINE.findall(dot):
        text = _unquoted(quoted).replace("&amp;", "&")
        if not target:
            names.append(text)
            jumps.append([])
            edges.append([])
        elif style == "dashed":
            jumps[-1].append(int(target))
        else:
            guard = text.removeprefix("✓ ") if style == "bold" else text
            edges[-1] += _edges_of(guard if labels else "true", int(target), style == "bold")
    return Automaton(report["spec"], labels, tuple(names), tuple(map(tuple, jumps)), hoa, dot, tuple(map(tuple, edges)))


def is_finished(automaton: Automaton, state: int) -> bool:
    """Whether the task holds whatever follows. The translator merges all such states into one loop."""
    return automaton._edges[state] == (_Edge(frozenset(), frozenset(), state, True),)


def accepts_for_ever(automaton: Automaton, state: int, labels: list[str]) -> bool:
    """Whether the same labels, repeated without end, satisfy what remains in `state`."""
    waiting, seen = [state], {state}
    while waiting:
        here = waiting.pop()
        there, accepting = automaton.step(here, labels)
        if accepting and here in _orbit(automaton, there, labels):
            return True
        fresh = {*automaton.jumps[here], *([] if there is None else [there])} - seen
        seen |= fresh
        waiting += fresh
    return False


def _orbit(automaton: Automaton, state: int | None, labels: list[str]) -> set[int]:
    """No jump follows an accepting edge, so from there this is all that can be reached."""
    states: set[int] = set()
    while state is not None and state not in states:
        states.add(state)
        state, _ = automaton.step(state, labels)
    return states


def _unquoted(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text[1:-1]) if text.startswith('"') else text


def _edges_of(guard: str, target: int, accepting: bool) -> list[_Edge]:
    """One for each alternative of a guard such as `a & !b | c`."""
    alternatives: list[tuple[set[str], set[str]]] = [(set(), set())]
    for bar, negation, word in _LITERAL.findall(guard):
        if bar:
            alternatives.append((set(), set()))
        elif word != "true":
            alternatives[-1][bool(negation)].add(_unquoted(word))
    return [_Edge(frozenset(present), frozenset(absent), target, accepting) for present, absent in alternatives]
